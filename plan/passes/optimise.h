/* Makes a plan cheaper without changing one pixel of its picture. Every pass still runs. */
#ifndef PLAN_PASSES_OPTIMISE_H
#define PLAN_PASSES_OPTIMISE_H

#include "plan/plan.h"

/* Drops the clears, copies, mipmaps and targets that nothing reads, and swaps history where a copy
 * would only move it. */
void plan_drop_dead_work(struct arena *arena, struct plan *plan);

/* Lets textures that are needed at different times of the frame have the same memory. */
void plan_share_memory(struct arena *arena, struct plan *plan);

/* One with levels or layers of its own is written in parts, which these do not follow. */
static inline bool is_plain_target(const struct plan_texture *texture)
{
    return texture->source == TEXTURE_TARGET && texture->shape != GLSL_2D_ARRAY &&
           texture->shape != GLSL_CUBE && texture->shape != GLSL_CUBE_ARRAY &&
           (texture->levels == 1 || texture->levels == ALL_LEVELS);
}

#endif
