#include "cli/check/progress.h"

#include "base/os/clock.h"
#include "base/os/command/environment.h"

#define QUIET_SECONDS 1.0
#define SECONDS_BETWEEN 0.1
#define ERASE_LINE "\r\033[K"

enum {
    BAR_WIDTH = 30
};

struct progress progress_start(void)
{
    return (struct progress){.is_wanted = os_is_terminal(stderr), .start = os_seconds()};
}

void progress_show(struct progress *progress, size_t done, size_t total)
{
    const double now = os_seconds();
    if (!progress->is_wanted || now < progress->start + QUIET_SECONDS ||
        now < progress->last_drawn + SECONDS_BETWEEN)
        return;

    char bar[BAR_WIDTH + 1] = "";
    for (size_t i = 0; i < BAR_WIDTH; i++)
        bar[i] = i < done * BAR_WIDTH / total ? '#' : '.';

    const int left = (int)((now - progress->start) * (double)(total - done) / (double)done);
    fprintf(stderr, ERASE_LINE "[%s] %zu/%zu, %d:%02d left", bar, done, total, left / 60,
            left % 60);
    progress->last_drawn = now;
}

void progress_erase(const struct progress *progress)
{
    if (progress->last_drawn > 0)
        fputs(ERASE_LINE, stderr);
}
