/* Notices when a pack's files change. It looks at their names, sizes and times rather than waiting
 * for the kernel's word, so links, network shares and editors that save by renaming all work. */
#ifndef CLI_VIEW_WATCHER_H
#define CLI_VIEW_WATCHER_H

#include <stdbool.h>
#include <stdint.h>

struct watcher {
    const char *path; /* a folder or a zip */
    uint64_t reported;
    uint64_t last_seen;
    double next_look;
};

struct watcher watcher_start(const char *path);

/* True once for each change, when the files have come to rest. `now` is in seconds. */
bool watcher_poll(struct watcher *watcher, double now);

#endif
