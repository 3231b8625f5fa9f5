/* The numbers that block.properties, item.properties and entity.properties give to names. */
#ifndef PACKPARSER_ID_MAPS_H
#define PACKPARSER_ID_MAPS_H

#include <fovea/pipeline.h>

struct glsl_macros;
struct id_maps;
struct load;

const struct id_maps *id_maps_read(struct load *load, const struct glsl_macros *macros);

/* These allocate nothing, and any thread may call them. */
int32_t id_maps_block(const struct id_maps *maps, const fv_block *block);
int32_t id_maps_item(const struct id_maps *maps, const char *name);
int32_t id_maps_entity(const struct id_maps *maps, const char *name);
fv_geometry id_maps_layer(const struct id_maps *maps, const fv_block *block, fv_geometry usual);

#endif
