#include "base/os/threads.h"

#include <sched.h>

enum {
    /* The parsers recurse, within their nesting limits; some C libraries give a thread far less. */
    STACK_SIZE = 8 << 20,
};

void os_mutex_init(struct os_mutex *mutex)
{
    pthread_mutex_init(&mutex->handle, NULL);
}

void os_mutex_destroy(struct os_mutex *mutex)
{
    pthread_mutex_destroy(&mutex->handle);
}

void os_mutex_lock(struct os_mutex *mutex)
{
    pthread_mutex_lock(&mutex->handle);
}

void os_mutex_unlock(struct os_mutex *mutex)
{
    pthread_mutex_unlock(&mutex->handle);
}

void os_condition_init(struct os_condition *condition)
{
    pthread_cond_init(&condition->handle, NULL);
}

void os_condition_destroy(struct os_condition *condition)
{
    pthread_cond_destroy(&condition->handle);
}

void os_condition_wait(struct os_condition *condition, struct os_mutex *mutex)
{
    pthread_cond_wait(&condition->handle, &mutex->handle);
}

void os_condition_signal(struct os_condition *condition)
{
    pthread_cond_signal(&condition->handle);
}

static void *run_thread(void *context)
{
    const struct os_thread *thread = context;
    thread->run(thread->context);
    return NULL;
}

bool os_thread_start(struct os_thread *thread, void (*run)(void *context), void *context)
{
    thread->run = run;
    thread->context = context;

    pthread_attr_t attributes;
    pthread_attr_init(&attributes);
    pthread_attr_setstacksize(&attributes, STACK_SIZE);
    const bool started = pthread_create(&thread->handle, &attributes, run_thread, thread) == 0;
    pthread_attr_destroy(&attributes);
    return started;
}

void os_thread_join(struct os_thread *thread)
{
    pthread_join(thread->handle, NULL);
}

size_t os_core_count(void)
{
    cpu_set_t cores;
    return sched_getaffinity(0, sizeof cores, &cores) == 0 ? (size_t)CPU_COUNT(&cores) : 1;
}
