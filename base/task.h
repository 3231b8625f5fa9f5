/* One piece of work that runs beside the caller, on a thread of its own. */
#ifndef BASE_TASK_H
#define BASE_TASK_H

#include "base/os/threads.h"

#include <stdatomic.h>
#include <stdbool.h>

/* It starts from zero, and may be used again. */
struct task {
    bool (*work)(void *context);
    void *context;
    bool pending; /* from its start until it is finished */
    bool has_thread;
    struct os_thread thread;
    atomic_bool done;
    bool result;
};

/* If no thread can start, the work is done before this returns. */
void task_start(struct task *task, bool (*work)(void *context), void *context);

/* Waits for the work unless it is `done`, and returns its result. True if none is pending. */
bool task_finish(struct task *task);

#endif
