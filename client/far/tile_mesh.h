/* Turns the columns of a tile into quads. Needs no GL. */
#ifndef CLIENT_FAR_TILE_MESH_H
#define CLIENT_FAR_TILE_MESH_H

#include "client/far/levels.h"
#include "client/far/palette.h"

enum {
    WATER_GROUP = FACE_NONE, /* the groups before it are the opaque faces */
    TILE_GROUP_COUNT,
    /* In one group: a cell's three opaque slabs each show at most two strips on a side. */
    MOST_GROUP_QUADS = 6 * TILE_CELLS * TILE_CELLS,
};

struct far_quad {
    fv_far_vertex corners[4];
};

/* Positions count from the tile's corner, at y = 0. */
struct tile_mesh {
    struct far_quad *quads; /* by group; the caller frees them */
    uint32_t quad_count;
    uint32_t group_sizes[TILE_GROUP_COUNT];
    int low, high;
};

/* Returns false if memory runs out. */
bool tile_mesh_build(struct tile_mesh *mesh, const struct landscape *landscape,
                     const struct palette *palette, const struct hole *hole,
                     struct tile_place place);

#endif
