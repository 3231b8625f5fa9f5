#include "base/files/listing.h"
#include "base/text.h"
#include "packparser/limits.h"
#include "packparser/problems.h"

#include <dirent.h>
#include <errno.h>
#include <fcntl.h>
#include <limits.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

typedef VEC(const char *) name_list;

struct walk {
    struct pack_files *files;
    struct reporter *reporter;
    const char *fence; /* the folder that no link may lead out of */
    uint64_t entries;
};

struct folder {
    const char *disk_path;
    const char *path;
    int depth;
    const struct folder *parent;
};

static void close_folder(void *folder)
{
    closedir(folder);
}

static bool refuse(const struct walk *walk, const char *disk_path)
{
    report(walk->reporter, &PROBLEM_PACK_UNREADABLE, (struct location){0}, "cannot read '%s': %s",
           disk_path, strerror(errno));
    return false;
}

static bool read_names(struct walk *walk, const char *disk_path, name_list *names)
{
    struct arena *arena = walk->files->arena;
    struct arena *holder = arena_child(arena);
    DIR *folder = opendir(disk_path);
    if (!folder)
        return refuse(walk, disk_path);
    arena_defer(holder, close_folder, folder);

    for (const struct dirent *entry; walk->entries <= MOST_ENTRIES && (entry = readdir(folder));) {
        const struct str name = str_from(entry->d_name);
        if (str_is(name, ".") || str_is(name, "..") || name_is_litter(name))
            continue;
        VEC_PUSH(arena, names, str_copy(arena, name));
        walk->entries++;
    }
    arena_destroy(holder);
    return listing_has_room(walk->files, walk->entries, walk->reporter);
}

static bool is_within(const char *path, const char *folder)
{
    struct str rest = str_from(path);
    return str_take_prefix(&rest, folder) && (rest.length == 0 || rest.data[0] == '/');
}

/* Returns where a link leads, or NULL if that is nowhere or outside the pack. */
static const char *follow_link(const struct walk *walk, const char *link, const char *path)
{
    char target[PATH_MAX];
    if (!realpath(link, target))
        return NULL;
    if (is_within(target, walk->fence))
        return str_copy(walk->files->arena, str_from(target));

    report(walk->reporter, &PROBLEM_OUTSIDE_PACK, (struct location){.file = path},
           "this link leads outside the pack, so it is not followed");
    return NULL;
}

static bool leads_back(const struct folder *folder)
{
    for (const struct folder *above = folder->parent; above; above = above->parent) {
        if (is_within(above->disk_path, folder->disk_path))
            return true;
    }
    return false;
}

static bool list_entry(struct walk *walk, struct folder entry);

static bool list_folder(struct walk *walk, const struct folder *folder)
{
    if (folder->depth > MOST_FOLDER_DEPTH) {
        report(walk->reporter, &PROBLEM_PACK_LIMIT, (struct location){.file = folder->path},
               "folders are nested deeper than the limit of %d", MOST_FOLDER_DEPTH);
        return false;
    }

    struct arena *arena = walk->files->arena;
    name_list names = {0};
    if (!read_names(walk, folder->disk_path, &names))
        return false;

    VEC_EACH(const char *, name, &names) {
        const struct folder entry = {
            .disk_path = str_format(arena, "%s/%s", folder->disk_path, *name),
            .path = str_format(arena, "%s/%.*s", folder->path,
                               STR_ARG(text_decode(arena, str_from(*name)))),
            .depth = folder->depth + 1,
            .parent = folder,
        };
        if (!list_entry(walk, entry))
            return false;
    }
    return true;
}

/* Pipes, devices and links that lead nowhere are not files of the pack. */
static bool list_entry(struct walk *walk, struct folder entry)
{
    struct stat status;
    if (lstat(entry.disk_path, &status) != 0)
        return errno == ENOENT || refuse(walk, entry.disk_path);

    if (S_ISLNK(status.st_mode)) {
        entry.disk_path = follow_link(walk, entry.disk_path, entry.path);
        if (!entry.disk_path || lstat(entry.disk_path, &status) != 0)
            return true;
    }
    if (S_ISDIR(status.st_mode))
        return leads_back(&entry) || list_folder(walk, &entry);
    if (!S_ISREG(status.st_mode))
        return true;

    const struct listed_file file = {
        .file = {.path = entry.path, .size = (uint64_t)status.st_size},
        .disk_path = entry.disk_path,
    };
    return listing_add(walk->files, file, walk->reporter);
}

static bool is_root_name(const struct walk *walk, const char *name)
{
    return str_equal_ignoring_case(str_from(name), str_from(walk->files->root));
}

static bool is_folder_inside(const struct walk *walk, const char *disk_path)
{
    struct stat status;
    return stat(disk_path, &status) == 0 && S_ISDIR(status.st_mode) &&
           follow_link(walk, disk_path, NULL);
}

/* Adds the root folder that `folder` holds, or else those that lie `wrappers` folders deeper. */
static bool find_roots(struct walk *walk, const char *folder, int wrappers, name_list *roots)
{
    struct arena *arena = walk->files->arena;
    name_list names = {0};
    if (!read_names(walk, folder, &names))
        return false;

    VEC_EACH(const char *, name, &names) {
        const char *inner = str_format(arena, "%s/%s", folder, *name);
        if (wrappers == 0 && is_root_name(walk, *name) && is_folder_inside(walk, inner))
            VEC_PUSH(arena, roots, inner);
        if (wrappers > 0 && is_folder_inside(walk, inner) && access(inner, R_OK) == 0 &&
            !find_roots(walk, inner, wrappers - 1, roots))
            return false;
    }
    return true;
}

bool folder_list(struct pack_files *files, struct reporter *reporter)
{
    char top[PATH_MAX];
    struct walk walk = {.files = files, .reporter = reporter, .fence = top};
    if (!realpath(files->path, top))
        return refuse(&walk, files->path);

    name_list roots = {0};
    if (!find_roots(&walk, top, 0, &roots))
        return false;
    if (roots.count == 0 && is_root_name(&walk, basename(top)))
        VEC_PUSH(files->arena, &roots, str_copy(files->arena, str_from(top)));
    if (roots.count == 0 && !find_roots(&walk, top, 1, &roots))
        return false;
    if (!listing_has_one_root(files, roots.count, reporter) || !roots.items)
        return false;

    walk.entries = 0;
    const char *root = follow_link(&walk, roots.items[0], files->root);
    return root && list_folder(&walk, &(struct folder){.disk_path = root, .path = files->root});
}

static const char *read_exactly(int descriptor, char *data, size_t size)
{
    struct stat status;
    if (fstat(descriptor, &status) != 0 || !S_ISREG(status.st_mode))
        return "it is not a plain file";

    for (size_t done = 0; done < size && (size_t)status.st_size == size;) {
        const ssize_t count = read(descriptor, data + done, size - done);
        if (count < 0 && errno != EINTR)
            return strerror(errno);
        if (count == 0)
            status.st_size = (off_t)done;
        done += count > 0 ? (size_t)count : 0;
    }
    return (size_t)status.st_size == size ? NULL : "it changed after the pack was opened";
}

const char *folder_read(const char *disk_path, char *data, size_t size)
{
    const int descriptor = open(disk_path, O_RDONLY | O_CLOEXEC | O_NOFOLLOW | O_NONBLOCK);
    if (descriptor < 0)
        return strerror(errno);

    const char *failure = read_exactly(descriptor, data, size);
    close(descriptor);
    return failure;
}
