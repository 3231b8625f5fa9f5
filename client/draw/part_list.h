/* The parts of all chunks in the order that they are drawn in, as the GPU reads them. The order
 * depends on the camera's position alone: not on culling, nor on when a chunk was meshed. */
#ifndef CLIENT_DRAW_PART_LIST_H
#define CLIENT_DRAW_PART_LIST_H

#include "client/draw/chunks.h"

struct ranked_part;

/* Parts come by layer, and then near to far; translucent ones far to near. */
struct part_list {
    const GladGLContext *gl;
    GLuint records; /* a part_record for each */
    GLuint indices; /* the translucent quads in order, then a run that all other quads share */
    uint32_t layer_starts[LAYER_COUNT + 1]; /* the last is the number of parts */
    float offset[3];                        /* from the camera to the corner of its chunk */
    uint64_t edition;                       /* changes whenever the records do */

    int camera_section[3];
    struct ranked_part *ranks;
    size_t rank_capacity;
    uint32_t translucent_quads;
    uint32_t shared_quads;
};

void part_list_create(struct part_list *list, const GladGLContext *gl);
void part_list_free(struct part_list *list);

/* Call it after chunks_follow, before each frame. Returns false if memory runs out. */
bool part_list_update(struct part_list *list, struct chunks *chunks, const double camera[3]);

#endif
