#include "base/pool.h"

#include "base/arena.h"

#include <stdatomic.h>

enum {
    MOST_THREADS = 32
};

struct batch {
    void (*job)(void *context, size_t index);
    bool (*fallible_job)(void *context, size_t index); /* if there is no `job` */
    void *context;
    size_t count;
    atomic_size_t next;
    atomic_bool failed;
};

static void take_jobs(void *context)
{
    struct batch *batch = context;
    for (size_t i; !batch->failed && (i = batch->next++) < batch->count;) {
        if (batch->job)
            batch->job(batch->context, i);
        else if (!batch->fallible_job(batch->context, i))
            batch->failed = true;
    }
}

static void work(void *context)
{
    struct batch *batch = context;
    if (!guard(take_jobs, batch))
        batch->failed = true;
}

static bool run_batch(struct batch *batch)
{
    /* A thread that cannot be started only makes the batch slower. */
    struct os_thread threads[MOST_THREADS];
    const size_t cores = os_core_count();
    size_t started = 0;
    while (started + 1 < cores && started + 1 < batch->count && started < MOST_THREADS &&
           os_thread_start(&threads[started], work, batch))
        started++;

    work(batch);
    for (size_t i = 0; i < started; i++)
        os_thread_join(&threads[i]);
    return !batch->failed;
}

void pool_run(size_t count, void (*job)(void *context, size_t index), void *context)
{
    if (!run_batch(&(struct batch){.job = job, .context = context, .count = count}))
        out_of_memory();
}

bool pool_try(size_t count, bool (*job)(void *context, size_t index), void *context)
{
    return run_batch(&(struct batch){.fallible_job = job, .context = context, .count = count});
}
