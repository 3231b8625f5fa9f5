/* Spreads independent jobs over the machine's cores. */
#ifndef BASE_POOL_H
#define BASE_POOL_H

#include <stdbool.h>
#include <stddef.h>

/* Calls job(context, 0) to job(context, count - 1), on this thread and others, and returns when
 * all are done. If an arena runs out of memory in a job, that is passed on to this thread's guard
 * once the other jobs have stopped. */
void pool_run(size_t count, void (*job)(void *context, size_t index), void *context);

/* The same for jobs that can fail. Returns false if any did. It needs no guard. */
bool pool_try(size_t count, bool (*job)(void *context, size_t index), void *context);

#endif
