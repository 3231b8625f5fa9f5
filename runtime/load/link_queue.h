/* The programs that a load has yet to link, shared out among the threads that can. */
#ifndef RUNTIME_LOAD_LINK_QUEUE_H
#define RUNTIME_LOAD_LINK_QUEUE_H

#include "runtime/executor/executor.h"
#include "runtime/programs/linker.h"

struct link_queue;

/* Starts a thread for each worker. Stop them before `arena` goes. */
struct link_queue *link_queue_start(struct arena *arena, const struct executor *executor,
                                    const struct cache *cache, const fv_workers *workers);

bool link_queue_has_threads(const struct link_queue *queue);

/* Links one program in the caller's context. Returns false if none is left to take. */
bool link_queue_work(struct link_queue *queue);

/* Whether every program has been tried. `progress` gets 0 to 1, by the length of their text. */
bool link_queue_is_done(const struct link_queue *queue, float *progress);

/* Lets no thread take another program, and waits for them. NULL is fine. */
void link_queue_stop(struct link_queue *queue);

/* Waits for the threads, and counts the executor's programs. */
void link_queue_finish(struct link_queue *queue, fv_stats *stats);

#endif
