/* Runs one step of a plan. */
#ifndef RUNTIME_FRAME_STEPS_H
#define RUNTIME_FRAME_STEPS_H

#include "runtime/frame/renderer.h"

/* A geometry step is only made ready: the host draws it. */
void step_run(fv_renderer *renderer, const struct ready_step *ready);

/* Sets what changes from one mesh of a geometry step to the next. */
void step_set_object(fv_renderer *renderer, const struct ready_step *ready,
                     const fv_object *object);

#endif
