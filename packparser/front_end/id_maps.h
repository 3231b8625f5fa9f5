/* The numbers that block.properties, item.properties and entity.properties give to names. */
#ifndef PACKPARSER_FRONT_END_ID_MAPS_H
#define PACKPARSER_FRONT_END_ID_MAPS_H

#include "base/str.h"

#include <fovea/pipeline.h>

struct glsl_macros;
struct id_maps;
struct load;

const struct id_maps *id_maps_read(struct load *load, const struct glsl_macros *macros);

enum id_kind {
    ID_BLOCK,
    ID_ITEM,
    ID_ENTITY,
};

/* For a format that has other files. Of two rules that match, the first counts. The name and the
 * conditions, such as "lit=true:facing=north", are borrowed. */
struct id_maps *id_maps_create(struct arena *arena);
void id_maps_add(struct arena *arena, struct id_maps *maps, enum id_kind kind, const char *name,
                 struct str conditions, int32_t id);

/* These allocate nothing, and any thread may call them. */
int32_t id_maps_block(const struct id_maps *maps, const fv_block *block);
int32_t id_maps_item(const struct id_maps *maps, const char *name);
int32_t id_maps_entity(const struct id_maps *maps, const char *name);
fv_geometry id_maps_layer(const struct id_maps *maps, const fv_block *block, fv_geometry usual);

#endif
