/* The landscape at a level of detail: a square of columns, each a few slabs of one colour. */
#ifndef CLIENT_FAR_COLUMNS_H
#define CLIENT_FAR_COLUMNS_H

#include "client/world/landscape.h"

enum {
    TILE_CELLS = 16,
};

/* A cell of level n is 2^n blocks wide. */
struct tile_place {
    int level;
    int x, z; /* the lowest corner, in blocks */
};

static inline int tile_size(int level)
{
    return TILE_CELLS << level;
}

enum slab_kind {
    SLAB_GROUND,
    SLAB_TRUNK,
    SLAB_COVER, /* a crown, or the Nether's roof */
    SLAB_WATER,
    SLAB_COUNT,
};

/* One that is not there has no height. */
struct slab {
    int low, high;
    enum block block;
    uint8_t light; /* as in fv_far_vertex */
};

struct column {
    struct slab slabs[SLAB_COUNT];
    float tints[TINT_COUNT][3];
};

/* With a rim of one cell: [z + 1][x + 1]. */
struct columns {
    struct column at[TILE_CELLS + 2][TILE_CELLS + 2];
};

void columns_sample(struct columns *columns, const struct landscape *landscape,
                    struct tile_place place);

/* Lifts the ground of a cell, which counts from the tile's corner, to its highest block. */
void columns_level_up(struct columns *columns, const struct landscape *landscape,
                      struct tile_place place, int x, int z);

#endif
