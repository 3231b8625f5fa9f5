/* Finds the pass in which a NaN or an infinity first appears. */
#ifndef RUNTIME_EXECUTOR_NAN_TRACE_H
#define RUNTIME_EXECUTOR_NAN_TRACE_H

#include "runtime/executor/resources.h"

/* Reads back the textures that a step has just written. Returns true after reporting one that holds
 * such a value. */
bool nan_trace_step(const struct resources *resources, const struct step *step);

#endif
