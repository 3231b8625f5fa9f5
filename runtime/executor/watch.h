/* Copies of buffers, taken in the middle of a frame. */
#ifndef RUNTIME_EXECUTOR_WATCH_H
#define RUNTIME_EXECUTOR_WATCH_H

#include "runtime/executor/resources.h"

#include <fovea/debug.h>

struct watch {
    fv_watch shown;
    const struct step *after; /* NULL once it is no longer wanted */
    int texture;              /* or NO_TEXTURE for a storage buffer */
    int binding;
};

void watch_take(struct watch *watch, const struct resources *resources);
void watch_release(struct watch *watch, const struct context *context);

#endif
