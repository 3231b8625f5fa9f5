/* Draws terrain more than once, for speed or for exactness. It works on any format's plan. */
#ifndef PLAN_PASSES_LAYERING_H
#define PLAN_PASSES_LAYERING_H

#include "plan/plan.h"

/* Draws the depth of opaque terrain first, so that each pixel is then shaded once. */
void plan_add_depth_prepass(struct arena *arena, struct plan *plan);

/* Blends translucent terrain from far to near in each pixel, whatever order the host draws it in.
 * Its program must have been translated with `peels`. */
void plan_peel_translucents(struct arena *arena, struct plan *plan, int layers);

#endif
