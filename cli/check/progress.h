/* A progress bar on standard error, which shows only on a terminal and once a run has lasted. */
#ifndef CLI_CHECK_PROGRESS_H
#define CLI_CHECK_PROGRESS_H

#include <stdbool.h>
#include <stddef.h>

struct progress {
    bool is_wanted;
    double start; /* in seconds, as is the next */
    double last_drawn;
};

struct progress progress_start(void);
void progress_show(struct progress *progress, size_t done, size_t total);
void progress_erase(const struct progress *progress);

#endif
