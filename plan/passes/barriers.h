/* Places the barriers that GL requires between the steps of a plan, and no others. */
#ifndef PLAN_PASSES_BARRIERS_H
#define PLAN_PASSES_BARRIERS_H

#include "plan/plan.h"

void plan_place_barriers(struct arena *arena, struct plan *plan);

#endif
