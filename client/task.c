#include "client/task.h"

static void *run_task(void *argument)
{
    struct task *task = argument;
    task->result = task->work(task->context);
    task->done = true;
    return NULL;
}

void task_start(struct task *task, bool (*work)(void *context), void *context)
{
    *task = (struct task){work, context, .pending = true};
    task->has_thread = pthread_create(&task->thread, NULL, run_task, task) == 0;
    if (!task->has_thread)
        run_task(task);
}

bool task_finish(struct task *task)
{
    if (!task->pending)
        return true;

    if (task->has_thread)
        pthread_join(task->thread, NULL);
    task->pending = false;
    return task->result;
}
