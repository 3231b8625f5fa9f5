/* What an open Iris pack holds besides what every pack does. */
#ifndef PACKPARSER_IRIS_TABLE_PACK_H
#define PACKPARSER_IRIS_TABLE_PACK_H

#include "packparser/front_end/pack.h"

#define PACK_ROOT "shaders"
#define SHADERS_PROPERTIES PACK_ROOT "/shaders.properties"
#define DIMENSION_PROPERTIES PACK_ROOT "/dimension.properties"

typedef VEC(const struct pack_file *) file_list;

/* Which folder of programs each dimension uses. */
struct dimensions {
    struct map folders;      /* by dimension id, only those that hold programs */
    const char *fallback;    /* the folder of every other dimension */
    name_list ids;           /* one for each folder that is used, the Overworld first */
    file_list program_files; /* of all those folders, and of the root */
};

struct iris_pack {
    struct dimensions dimensions;
    const struct file_options *options; /* by the index of the file */
};

static inline const struct iris_pack *iris_pack(const fv_pack *pack)
{
    return pack->format_data;
}

#endif
