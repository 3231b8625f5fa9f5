/* Spreads independent jobs over the machine's cores. */
#ifndef BASE_POOL_H
#define BASE_POOL_H

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>

/* Calls job(context, 0) to job(context, count - 1), on this thread and others, and returns when
 * all are done. If memory runs out in a job, it runs out here too, once the others have stopped. */
void pool_run(size_t count, void (*job)(void *context, size_t index), void *context);

/* A thread with a stack that is deep enough for the parsers. Returns false if there is none. */
bool pool_start_thread(pthread_t *thread, void *(*run)(void *), void *context);

#endif
