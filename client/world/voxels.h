/* The blocks and light of a rectangle of chunks. */
#ifndef CLIENT_WORLD_VOXELS_H
#define CLIENT_WORLD_VOXELS_H

#include "client/world/landscape.h"

enum {
    CHUNK_SIZE = 16,
    MAX_LIGHT = 15,
};

enum light_kind {
    LIGHT_BLOCK,
    LIGHT_SKY,
};

struct cell {
    uint8_t block;
    uint8_t light; /* four bits of each kind */
};

/* Below and above these heights a column holds nothing that can be seen from inside it. */
struct span {
    uint8_t low;
    uint8_t high;
};

struct voxels {
    struct landscape landscape;
    int west, north;    /* the lowest x and z, on a chunk's corner */
    int width, length;  /* in blocks, along x and z */
    struct cell *cells; /* a column after a column, each from the bottom */
    struct span *spans; /* one a column; known once there is light */
};

/* A range of z. Threads that keep to their own strips may fill one world together. */
struct strip {
    struct voxels *voxels;
    int north, south; /* the first row, and the one past the last */
};

/* In chunks. Both corners are inside it. */
struct area {
    int west, north;
    int east, south;
};

/* All air, over the area and `rim` chunks around it. Returns false if memory runs out. */
bool voxels_create(struct voxels *voxels, struct landscape landscape, struct area area, int rim);
void voxels_free(struct voxels *voxels);

/* Fills it with the landscape and all that stands on it. */
void voxels_generate(struct voxels *voxels);

/* Floods it with sky and block light. Returns false if memory runs out. */
bool voxels_illuminate(struct voxels *voxels);

/* All three steps, with a rim from which light reaches the area as it does in an endless world.
 * Whatever it returns, the result must be freed. */
bool voxels_build(struct voxels *voxels, struct landscape landscape, struct area area);

static inline bool voxels_hold(const struct voxels *voxels, int x, int y, int z)
{
    return x >= voxels->west && x < voxels->west + voxels->width && y >= 0 && y < WORLD_HEIGHT &&
           z >= voxels->north && z < voxels->north + voxels->length;
}

/* The index of a column that the world holds. */
static inline size_t column_index(const struct voxels *voxels, int x, int z)
{
    return (size_t)(z - voxels->north) * (size_t)voxels->width + (size_t)(x - voxels->west);
}

static inline struct cell *column_cells(const struct voxels *voxels, int x, int z)
{
    return &voxels->cells[column_index(voxels, x, z) * WORLD_HEIGHT];
}

static inline int cell_light(struct cell cell, enum light_kind kind)
{
    return (cell.light >> (4 * kind)) & MAX_LIGHT;
}

/* The spans of a column and the four beside it together: all that may show a face or meet light. */
struct span voxels_reach(const struct voxels *voxels, int x, int z);

/* The first height at or below `y` that has something other than air or a plant beneath it. */
int floor_below(const struct voxels *voxels, int x, int y, int z);

/* Outside the world there is open air. */
struct cell cell_at(const struct voxels *voxels, int x, int y, int z);
struct cell cell_around(const struct voxels *voxels, const double position[3]);

/* These leave out what is outside the strip. `strip_add` also spares what is already there. */
void strip_set(const struct strip *strip, int x, int y, int z, enum block block);
void strip_add(const struct strip *strip, int x, int y, int z, enum block block);

#endif
