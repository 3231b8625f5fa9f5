/* The core of the ground: a coarse shape that lies a block deep inside opaque blocks.
 *
 * A ray that hits the core has a tube of that radius around it that is stopped by real terrain.
 * So what the core hides on one grid of pixels is hidden on any other, however a pack jitters or
 * scales its own, and wherever leaves wave. */
#ifndef CLIENT_DRAW_OCCLUDERS_H
#define CLIENT_DRAW_OCCLUDERS_H

#include "client/world/voxels.h"

enum {
    CORE_DEPTH = 1,  /* in blocks, on every axis */
    PILLAR_SIZE = 4, /* the core is made of square pillars this wide */
    CHUNK_PILLARS = CHUNK_SIZE / PILLAR_SIZE,
};

/* The pillars of one chunk and those around it, by z, x and height. */
struct core {
    bool filled[CHUNK_PILLARS + 2][CHUNK_PILLARS + 2][WORLD_HEIGHT];
};

/* For the chunk whose lowest corner is at x and z, which must not lie on the world's rim. */
void core_find(struct core *core, const struct voxels *voxels, int x, int z);

/* Is given one face of a box, in blocks from the section's lowest corner. */
typedef void (*face_visitor)(void *context, const float from[3], const float to[3], enum face face);

/* Visits the core's surface within the section that starts at the height `bottom`. */
void core_visit_faces(const struct core *core, int bottom, face_visitor visit, void *context);

/* From inside the ground, or beyond its floor or roof, one sees through it. Nothing may then be
 * taken for hidden. */
bool eyes_are_in_the_open(const struct voxels *voxels, const double eyes[3]);

#endif
