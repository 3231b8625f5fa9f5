/* Threads, mutexes and condition variables. */
#ifndef BASE_OS_THREADS_H
#define BASE_OS_THREADS_H

#include <pthread.h>
#include <stdbool.h>
#include <stddef.h>

struct os_mutex {
    pthread_mutex_t handle;
};

void os_mutex_init(struct os_mutex *mutex);
void os_mutex_destroy(struct os_mutex *mutex);
void os_mutex_lock(struct os_mutex *mutex);
void os_mutex_unlock(struct os_mutex *mutex);

struct os_condition {
    pthread_cond_t handle;
};

void os_condition_init(struct os_condition *condition);
void os_condition_destroy(struct os_condition *condition);
void os_condition_wait(struct os_condition *condition, struct os_mutex *mutex);
void os_condition_signal(struct os_condition *condition);

/* It must stay where it is until it has been joined. */
struct os_thread {
    pthread_t handle;
    void (*run)(void *context);
    void *context;
};

/* The thread's stack is deep enough for the parsers. Returns false if it cannot be started. */
bool os_thread_start(struct os_thread *thread, void (*run)(void *context), void *context);
void os_thread_join(struct os_thread *thread);

/* How many cores this process may run on; at least one. */
size_t os_core_count(void);

#endif
