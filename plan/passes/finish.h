/* Runs the passes that turn what a front end has built into a plan that can be executed. */
#ifndef PLAN_PASSES_FINISH_H
#define PLAN_PASSES_FINISH_H

#include "plan/plan.h"

/* Adds the layering that `desc` asks for, optimises unless it says not to, and places barriers. */
void plan_finish(struct arena *arena, struct plan *plan, const fv_pipeline_desc *desc);

#endif
