/* Chunks that are generated, lit and meshed together, on all cores. Needs no GL. */
#ifndef CLIENT_DRAW_MESH_BATCH_H
#define CLIENT_DRAW_MESH_BATCH_H

#include "client/draw/mesher.h"

enum {
    /* Chunks of one tile share their blocks while they are meshed, and so the cost of the rim. */
    TILE_CHUNKS = 8,
    BATCH_CAPACITY = 2 * TILE_CHUNKS * TILE_CHUNKS,
};

struct chunk_mesh {
    int x, z; /* in chunks */
    bool detailed;
    struct section_mesh sections[SECTIONS_PER_CHUNK];
};

/* The caller says which chunks it wants, a tile after a tile. */
struct mesh_batch {
    struct landscape landscape;
    const struct block_models *models;
    struct chunk_mesh chunks[BATCH_CAPACITY];
    int count;
};

struct area tile_around(int chunk_x, int chunk_z);

/* Fills in the sections of a mesh_batch. Returns false if memory runs out. */
bool mesh_batch_run(void *context);

/* Frees the quads, and leaves it empty. */
void mesh_batch_clear(struct mesh_batch *batch);

#endif
