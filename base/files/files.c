#include "base/files/listing.h"
#include "base/text.h"
#include "packparser/limits.h"
#include "packparser/problems.h"

#include <errno.h>
#include <limits.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>

bool path_normalise(char *path)
{
    bool stays_inside = true;
    size_t length = 0;
    for (const char *at = path; *at;) {
        const struct str part = {at, strcspn(at, "/\\")};
        at += part.length + (at[part.length] != '\0');

        if (str_is(part, "..")) {
            stays_inside &= length > 0;
            const char *slash = memrchr(path, '/', length);
            length = slash ? (size_t)(slash - path) : 0;
        } else if (part.length > 0 && !str_is(part, ".")) {
            if (length > 0)
                path[length++] = '/';
            memmove(path + length, part.data, part.length);
            length += part.length;
        }
    }
    path[length] = '\0';
    return stays_inside;
}

bool name_is_litter(struct str name)
{
    return str_is(name, "__MACOSX") || str_starts_with(name, "._") || str_is(name, ".git");
}

bool listing_has_room(const struct pack_files *files, uint64_t entries, struct reporter *reporter)
{
    if (entries > MOST_ENTRIES)
        report(reporter, &PROBLEM_PACK_LIMIT, (struct location){0},
               "'%s' has more than the limit of %d files and folders", files->path, MOST_ENTRIES);
    return entries <= MOST_ENTRIES;
}

bool listing_has_one_root(const struct pack_files *files, size_t roots, struct reporter *reporter)
{
    if (roots != 1)
        report(reporter, &PROBLEM_PACK_LAYOUT, (struct location){0},
               roots == 0 ? "'%s' is not a pack: it has no '%s' folder"
                          : "'%s' holds several packs, each with a '%s' folder; give one of them",
               files->path, files->root);
    return roots == 1;
}

bool listing_add(struct pack_files *files, struct listed_file file, struct reporter *reporter)
{
    if (file.file.size > MOST_PACK_BYTES - files->bytes) {
        report(reporter, &PROBLEM_PACK_LIMIT, (struct location){.file = file.file.path},
               "with this file the unpacked size of '%s' is past the limit of %d MiB", files->path,
               MOST_PACK_BYTES / MEBIBYTE);
        return false;
    }

    files->bytes += file.file.size;
    VEC_PUSH(files->arena, &files->listed, file);
    return true;
}

static int compare_paths(const void *a, const void *b)
{
    const struct listed_file *first = a;
    const struct listed_file *second = b;
    const int order = strcmp(first->file.path, second->file.path);
    return order != 0 ? order : first->zip_index < second->zip_index ? -1 : 1;
}

/* Sorted, so that a folder and its zip give the same results. */
void listing_index(struct pack_files *files)
{
    if (files->listed.count > 0)
        qsort(files->listed.items, files->listed.count, sizeof(struct listed_file), compare_paths);

    for (size_t i = 0; i < files->listed.count; i++) {
        struct pack_file *file = &files->listed.items[i].file;
        const struct str path = str_from(file->path);
        file->index = i;
        map_put(files->arena, &files->by_path, path, file);
        map_put(files->arena, &files->by_lower_path, str_from(text_lower(files->arena, path)),
                file);
    }
}

struct pack_files *files_open(struct arena *arena, const char *path, const char *root,
                              struct reporter *reporter)
{
    struct pack_files *files = NEW(arena, struct pack_files);
    files->arena = arena_child(arena);
    files->path = str_copy(arena, str_from(path));
    files->root = str_copy(arena, str_from(root));

    struct stat status;
    const bool exists = stat(files->path, &status) == 0;
    if (!exists || !(S_ISDIR(status.st_mode) || S_ISREG(status.st_mode))) {
        report(reporter, &PROBLEM_PACK_UNREADABLE, (struct location){0},
               "cannot open the pack '%s': %s", files->path,
               exists ? "it is neither a folder nor a zip" : strerror(errno));
        return NULL;
    }
    if (!(S_ISDIR(status.st_mode) ? folder_list : zip_list)(files, reporter))
        return NULL;

    listing_index(files);
    return files;
}

size_t files_count(const struct pack_files *files)
{
    return files->listed.count;
}

const struct pack_file *files_at(const struct pack_files *files, size_t index)
{
    return &files->listed.items[index].file;
}

const struct pack_file *files_find(const struct pack_files *files, struct str path)
{
    const struct pack_file *exact = map_get(&files->by_path, path);
    char lower[PATH_MAX];
    if (exact || path.length > sizeof lower)
        return exact;

    for (size_t i = 0; i < path.length; i++) {
        const char character = path.data[i];
        lower[i] = (char)(character >= 'A' && character <= 'Z' ? character | 0x20 : character);
    }
    return map_get(&files->by_lower_path, (struct str){lower, path.length});
}

/* Returns false for a path that is too long to name any file. */
static bool join(char joined[PATH_MAX], struct str folder, struct str path)
{
    const int length = snprintf(joined, PATH_MAX, "%.*s/%.*s", STR_ARG(folder), STR_ARG(path));
    return length >= 0 && length < PATH_MAX;
}

const struct pack_file *files_find_from(const struct pack_files *files, struct str folder,
                                        struct str path)
{
    char joined[PATH_MAX];
    if (!join(joined, folder, path) || !path_normalise(joined))
        return NULL;
    return files_find(files, str_from(joined));
}

const struct pack_file *files_find_included(const struct pack_files *files,
                                            const struct pack_file *from, struct str path)
{
    const char *below_root = from->path + strlen(files->root);
    const bool from_root = str_starts_with(path, "/") || str_starts_with(path, "\\");
    const struct str folder = {below_root,
                               from_root ? 0 : (size_t)(strrchr(below_root, '/') - below_root)};
    char joined[PATH_MAX];
    if (!join(joined, folder, path))
        return NULL;

    path_normalise(joined);
    return files_find_from(files, str_from(files->root), str_from(joined));
}

bool files_read(struct pack_files *files, const struct pack_file *file, struct arena *arena,
                struct str *bytes, struct reporter *reporter)
{
    const struct listed_file *listed = &files->listed.items[file->index];
    char *data = NEW_ARRAY(arena, char, file->size + 1);
    const char *failure = files->zip ? zip_read(files->zip, listed->zip_index, data, file->size)
                                     : folder_read(listed->disk_path, data, file->size);
    if (failure) {
        report(reporter, &PROBLEM_PACK_UNREADABLE, (struct location){.file = file->path},
               "cannot read this file of '%s': %s", files->path, failure);
        return false;
    }

    *bytes = (struct str){data, file->size};
    return true;
}

static bool text_fits(const char *path, uint64_t size, uint64_t before, struct reporter *reporter)
{
    const struct location where = {.file = path};
    if (size > MOST_TEXT_FILE_BYTES)
        report(reporter, &PROBLEM_PACK_LIMIT, where, "this text file is past the limit of %d MiB",
               MOST_TEXT_FILE_BYTES / MEBIBYTE);
    else if (size + before > MOST_TEXT_BYTES)
        report(reporter, &PROBLEM_PACK_LIMIT, where,
               "with this file the pack's text is past the limit of %d MiB",
               MOST_TEXT_BYTES / MEBIBYTE);
    else
        return true;
    return false;
}

bool files_read_text(struct pack_files *files, const struct pack_file *file, struct str *text,
                     struct reporter *reporter)
{
    struct listed_file *listed = &files->listed.items[file->index];
    if (!listed->has_text) {
        struct str bytes;
        if (!text_fits(file->path, file->size, files->text_bytes, reporter))
            return false;
        files->text_bytes += file->size;
        if (!files_read(files, file, files->arena, &bytes, reporter))
            return false;

        listed->text = text_decode(files->arena, bytes);
        listed->has_text = true;
    }
    *text = listed->text;
    return true;
}

bool files_read_loose_text(struct arena *arena, const char *path, struct str *text,
                           struct reporter *reporter)
{
    char real_path[PATH_MAX];
    struct stat status;
    const char *failure;
    if (realpath(path, real_path) && stat(real_path, &status) == 0) {
        const size_t size = (size_t)status.st_size;
        if (!text_fits(path, size, 0, reporter))
            return false;

        char *data = NEW_ARRAY(arena, char, size + 1);
        failure = folder_read(real_path, data, size);
        *text = text_decode(arena, (struct str){data, size});
    } else {
        failure = strerror(errno);
    }

    if (failure)
        report(reporter, &PROBLEM_PACK_UNREADABLE, (struct location){0}, "cannot read '%s': %s",
               path, failure);
    return !failure;
}
