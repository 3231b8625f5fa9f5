#include "base/task.h"

static void run_task(void *argument)
{
    struct task *task = argument;
    task->result = task->work(task->context);
    task->done = true;
}

void task_start(struct task *task, bool (*work)(void *context), void *context)
{
    *task = (struct task){.work = work, .context = context, .pending = true};
    task->has_thread = os_thread_start(&task->thread, run_task, task);
    if (!task->has_thread)
        run_task(task);
}

bool task_finish(struct task *task)
{
    if (!task->pending)
        return true;

    if (task->has_thread)
        os_thread_join(&task->thread);
    task->pending = false;
    return task->result;
}
