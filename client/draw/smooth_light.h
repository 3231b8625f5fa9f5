/* The light and ambient occlusion at the corners of a block's quads. */
#ifndef CLIENT_DRAW_SMOOTH_LIGHT_H
#define CLIENT_DRAW_SMOOTH_LIGHT_H

#include "client/draw/block_models.h"
#include "client/world/voxels.h"

struct corner_light {
    float levels[2]; /* block and sky light, from 0 to 15 */
    float openness;  /* 1 where nothing occludes */
};

void light_quad(const struct voxels *voxels, const int block[3], const struct model_quad *quad,
                struct corner_light lights[4]);

#endif
