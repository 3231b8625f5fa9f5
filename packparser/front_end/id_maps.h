/* The numbers that a pack gives to blocks, items and entities. */
#ifndef PACKPARSER_FRONT_END_ID_MAPS_H
#define PACKPARSER_FRONT_END_ID_MAPS_H

#include "base/map.h"

#include <fovea/pipeline.h>

/* A zeroed one is empty. What it does not list has the id -1. */
struct id_map {
    struct map names; /* this and the next: lists of rules, by a name without "minecraft:" */
    struct map tags;
    int64_t rule_count;
    bool later_wins; /* of two rules that match; otherwise the first does */
    bool is_absent;  /* the pack has no such list, so every id is 0 */
};

struct id_maps {
    struct id_map blocks, items, entities;
    struct id_map layers;                       /* its ids are fv_geometry values */
    int32_t (*fixed_block_id)(struct str name); /* if given, it takes the place of `blocks` */
};

/* A name that starts with % is a tag's. The name and the conditions, such as
 * "lit=true:facing=north,south", are borrowed. */
void id_map_add(struct arena *arena, struct id_map *map, struct str name, struct str conditions,
                int32_t id);

/* These allocate nothing, and any thread may call them. */
int32_t id_maps_block(const struct id_maps *maps, const fv_block *block);
int32_t id_maps_item(const struct id_maps *maps, const char *name);
int32_t id_maps_entity(const struct id_maps *maps, const char *name);
fv_geometry id_maps_layer(const struct id_maps *maps, const fv_block *block, fv_geometry usual);

#endif
