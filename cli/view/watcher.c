#include "cli/view/watcher.h"

#include "cli/terminal.h"

#include <fts.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>
#include <xxhash.h>

#define SECONDS_BETWEEN_LOOKS 0.25
#define SECONDS_TO_REST 0.05

/* The swap files and backups of editors, and the folders of version control. */
static bool is_clutter(const FTSENT *entry)
{
    const char *name = entry->fts_name;
    return entry->fts_level > 0 &&
           (name[0] == '.' || name[0] == '#' || name[strlen(name) - 1] == '~');
}

static uint64_t hash_file(const FTSENT *entry)
{
    const struct stat *status = entry->fts_statp;
    const int64_t facts[] = {
        (int64_t)status->st_ino, status->st_size,        status->st_mtim.tv_sec,
        status->st_mtim.tv_nsec, status->st_ctim.tv_sec, status->st_ctim.tv_nsec,
    };
    return XXH64(entry->fts_path, entry->fts_pathlen, XXH64(facts, sizeof facts, 0));
}

/* A sum, since a folder lists its files in any order. */
static uint64_t hash_tree(char *root)
{
    FTS *walk = must(fts_open((char *[]){root, NULL}, FTS_LOGICAL, NULL));
    uint64_t sum = 0;
    for (FTSENT *entry; (entry = fts_read(walk));) {
        if (is_clutter(entry))
            fts_set(walk, entry, FTS_SKIP);
        else if (entry->fts_info == FTS_F)
            sum += hash_file(entry);
    }
    fts_close(walk);
    return sum;
}

/* What lies beside shaders/, such as screenshots, is no part of the pack. */
static uint64_t hash_pack(const char *path)
{
    char *root = text_format("%s/shaders", path);
    if (access(root, F_OK) != 0)
        root[strlen(path)] = '\0';

    const uint64_t hash = hash_tree(root);
    free(root);
    return hash;
}

struct watcher watcher_start(const char *path)
{
    const uint64_t hash = hash_pack(path);
    return (struct watcher){path, hash, hash};
}

bool watcher_poll(struct watcher *watcher, double now)
{
    if (now < watcher->next_look)
        return false;

    const uint64_t hash = hash_pack(watcher->path);
    const bool at_rest = hash == watcher->last_seen;
    watcher->last_seen = hash;
    watcher->next_look = now + (at_rest ? SECONDS_BETWEEN_LOOKS : SECONDS_TO_REST);
    if (!at_rest || hash == watcher->reported)
        return false;

    watcher->reported = hash;
    return true;
}
