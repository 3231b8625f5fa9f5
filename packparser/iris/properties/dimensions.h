/* Which folder of programs each dimension uses. */
#ifndef PACKPARSER_IRIS_PROPERTIES_DIMENSIONS_H
#define PACKPARSER_IRIS_PROPERTIES_DIMENSIONS_H

#include "packparser/options/options.h"

#define PACK_ROOT "shaders"
#define DIMENSION_PROPERTIES PACK_ROOT "/dimension.properties"
#define OVERWORLD "minecraft:overworld"

struct dimensions {
    struct map folders;      /* by dimension id, only those that hold programs */
    const char *fallback;    /* the folder of every other dimension */
    VEC(const char *) ids;   /* one for each folder that is used, the overworld first */
    file_list program_files; /* of all those folders, and of the root */
};

/* From dimension.properties, or else from the folders world0, world-1 and world1. */
void dimensions_read(struct dimensions *dimensions, struct arena *arena, struct pack_files *files,
                     struct reporter *reporter);

/* With its namespace; NULL means the overworld. */
const char *dimension_full_id(struct arena *arena, struct str id);

/* "shaders" or one below it, for a full id. */
const char *dimensions_folder(const struct dimensions *dimensions, const char *id);

#endif
