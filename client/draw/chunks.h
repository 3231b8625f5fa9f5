/* Keeps a circle of chunks around the camera meshed. Those that stay in it are kept as they are,
 * and the others are meshed beside the caller, nearest first. */
#ifndef CLIENT_DRAW_CHUNKS_H
#define CLIENT_DRAW_CHUNKS_H

#include "base/task.h"
#include "client/draw/mesh_batch.h"
#include "client/draw/parts.h"
#include "client/draw/quad_pool.h"

struct chunk {
    int x, z;
    bool present;
    bool stale; /* its models are an earlier pack's */
    bool detailed;
    bool ordered; /* it is in the batch that is being put together */
    struct quad_run quads;
    struct part *parts;
    size_t part_count;
};

/* It must not move. */
struct chunks {
    int radius;
    int centre[2];
    struct chunk *slots; /* a square that wraps around, so a chunk keeps its slot */
    size_t slot_count;
    size_t present_count;
    bool changed; /* parts have come or gone; the caller resets it */

    struct quad_pool pool;
    struct block_models models;
    struct mesh_batch batch;
    struct task task;
};

/* Returns false if memory runs out. Either way, the result must be freed. */
bool chunks_create(struct chunks *chunks, const GladGLContext *gl, struct landscape landscape,
                   int radius);
void chunks_free(struct chunks *chunks);

/* Has every chunk meshed again, with a copy of these. The old meshes stay until then. */
void chunks_restyle(struct chunks *chunks, const struct block_models *models);

/* Moves the circle, takes in what is ready, and orders more. It waits for the chunks within
 * `wait_within` of the centre, and for none if that is negative. False if memory runs out. */
bool chunks_follow(struct chunks *chunks, const int centre[2], int wait_within);

#endif
