/* Places the barriers that GL requires between the steps of a plan, and no others. */
#ifndef PACKPARSER_PLAN_BARRIERS_H
#define PACKPARSER_PLAN_BARRIERS_H

#include "packparser/plan/plan.h"

void plan_place_barriers(struct arena *arena, struct plan *plan);

#endif
