#include "base/pool.h"

#include "base/arena.h"

#include <sched.h>
#include <stdatomic.h>

enum {
    MOST_THREADS = 32,
    /* The parsers recurse, within their nesting limits; some C libraries give a thread far less. */
    STACK_SIZE = 8 << 20,
};

struct batch {
    void (*job)(void *context, size_t index);
    void *context;
    size_t count;
    atomic_size_t next;
    atomic_bool failed;
};

static void take_jobs(void *context)
{
    struct batch *batch = context;
    for (size_t i; !batch->failed && (i = batch->next++) < batch->count;)
        batch->job(batch->context, i);
}

static void *work(void *context)
{
    struct batch *batch = context;
    if (!guard(take_jobs, batch))
        batch->failed = true;
    return NULL;
}

static size_t usable_cores(void)
{
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? (size_t)CPU_COUNT(&cores) : 1;
}

bool pool_start_thread(pthread_t *thread, void *(*run)(void *), void *context)
{
    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    const bool started = pthread_create(thread, &attributes, run, context) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

void pool_run(size_t count, void (*job)(void *context, size_t index), void *context)
{
    struct batch batch = {.job = job, .context = context, .count = count};

    /* A thread that cannot be started only makes the batch slower. */
    pthread_t threads[MOST_THREADS];
    const size_t cores = usable_cores();
    size_t started = 0;
    while (started + 1 < cores && started + 1 < count && started < MOST_THREADS &&
           pool_start_thread(&threads[started], work, &batch))
        started++;

    work(&batch);
    for (size_t i = 0; i < started; i++)
        pthread_join(threads[i], NULL);
    if (batch.failed)
        out_of_memory();
}
