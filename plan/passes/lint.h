/* Follows results through a frame plan, for the reads and writes that miss each other. It knows no
 * pack format. */
#ifndef PLAN_PASSES_LINT_H
#define PLAN_PASSES_LINT_H

#include "plan/plan.h"

/* A plan is for one dimension and one set of options. Only the format can tell whether the pack may
 * write or read a buffer in ways that this plan does not show. */
struct other_uses {
    bool (*may_write)(void *context, const char *buffer);
    bool (*may_read)(void *context, const char *buffer);
    void *context;
};

/* The plan must not be finished yet. `arena` is scratch. */
void lint_frame(struct arena *arena, const struct plan *plan, const struct other_uses *others,
                struct reporter *reporter);

#endif
