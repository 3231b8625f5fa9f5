/* The blocks near the camera, which the player, figures, particles and rain are placed among.
 * Farther ones exist only while they are meshed. */
#ifndef CLIENT_WORLD_SURROUNDINGS_H
#define CLIENT_WORLD_SURROUNDINGS_H

#include "base/task.h"
#include "client/world/voxels.h"

/* It starts from zero but for the first two fields, and must not move. */
struct surroundings {
    struct landscape landscape;
    int render_distance; /* in chunks */
    struct voxels voxels;
    struct area area; /* where `voxels` has its true light */

    struct task task;
    struct voxels next;
    struct area next_area;
};

/* Builds them anew once the camera's chunk nears their edge. Unless it is told to wait, the old
 * ones stay until a later call finds the new ones ready. Returns false if memory runs out. */
bool surroundings_follow(struct surroundings *surroundings, const int chunk[2], bool wait);
void surroundings_free(struct surroundings *surroundings);

#endif
