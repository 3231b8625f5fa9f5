#include "runtime/programs/cache.h"

#include "base/files/folder.h"
#include "base/os/files.h"

#include <inttypes.h>
#include <stdlib.h>
#include <xxhash.h>

#define EXTENSION ".program"
#define USUAL_LIMIT (UINT64_C(256) << 20)

/* The checksum covers the rest of the file, and is seeded with all that the name stands for. */
struct header {
    uint64_t checksum;
    uint64_t format;
};

struct cache cache_create(struct arena *arena, const struct context *context, const char *folder,
                          uint64_t limit)
{
    GLint formats = 0;
    context->gl.GetIntegerv(GL_NUM_PROGRAM_BINARY_FORMATS, &formats);
    if (!folder || !*folder || formats == 0)
        return (struct cache){0};

    const struct driver *driver = &context->driver;
    const char *identity = str_format(arena, "%s\n%s\n%s\n%s", fv_version(), driver->vendor,
                                      driver->renderer, driver->version);
    return (struct cache){.folder = str_copy(arena, str_from(folder)),
                          .limit = limit ? limit : USUAL_LIMIT,
                          .driver = str_hash(str_from(identity))};
}

static const char *path_of(const struct cache *cache, struct arena *scratch, struct program_key key)
{
    return str_format(scratch, "%s/%016" PRIx64 "%016" PRIx64 EXTENSION, cache->folder,
                      key.words[0], key.words[1] ^ cache->driver);
}

static uint64_t checksum_of(const struct cache *cache, struct program_key key,
                            const struct header *header, size_t size)
{
    return XXH3_64bits_withSeed(&header->format, size - sizeof header->checksum,
                                key.words[0] + key.words[1] + cache->driver);
}

static const struct header *read_file(const struct cache *cache, struct arena *scratch,
                                      const char *path, size_t *size)
{
    struct os_status status;
    if (os_link_status(path, &status) != 0 || status.kind != OS_REGULAR ||
        status.size <= sizeof(struct header) || status.size > cache->limit ||
        status.size > INT32_MAX)
        return NULL;

    *size = (size_t)status.size;
    void *contents = arena_grow(scratch, NULL, 0, *size, 1);
    if (os_read_file(path, contents, *size) != 0)
        return NULL;

    os_touch_file(path); /* the time of its last use, for cache_trim */
    return contents;
}

bool cache_load(const struct cache *cache, struct arena *scratch, const GladGLContext *gl,
                struct program_key key, GLuint program)
{
    size_t size;
    const struct header *header =
        cache->folder ? read_file(cache, scratch, path_of(cache, scratch, key), &size) : NULL;
    if (!header || header->checksum != checksum_of(cache, key, header, size))
        return false;

    GLint linked = GL_FALSE;
    gl->ProgramBinary(program, (GLenum)header->format, header + 1,
                      (GLsizei)(size - sizeof *header));
    gl->GetProgramiv(program, GL_LINK_STATUS, &linked);
    return linked;
}

void cache_store(const struct cache *cache, struct arena *scratch, const GladGLContext *gl,
                 struct program_key key, GLuint program)
{
    GLint length = 0;
    if (cache->folder)
        gl->GetProgramiv(program, GL_PROGRAM_BINARY_LENGTH, &length);
    if (length <= 0)
        return;

    GLenum format = 0;
    struct header *header = arena_grow(scratch, NULL, 0, sizeof *header + (size_t)length, 1);
    gl->GetProgramBinary(program, length, &length, &format, header + 1);
    const size_t size = sizeof *header + (size_t)length;
    header->format = format;
    header->checksum = checksum_of(cache, key, header, size);

    if (!os_exists(cache->folder))
        os_make_folders(cache->folder, true);
    os_replace_file(path_of(cache, scratch, key), header, size, 0);
}

struct entry {
    const char *path;
    uint64_t size;
    int64_t used;
};

static int compare_newest_first(const void *first, const void *second)
{
    const int64_t a = ((const struct entry *)first)->used;
    const int64_t b = ((const struct entry *)second)->used;
    return (a < b) - (a > b);
}

/* The host may have named a folder that holds other things, so only our own names count. */
static bool is_ours(const char *name)
{
    const size_t digits = strspn(name, "0123456789abcdef");
    const struct str rest = str_from(name + digits);
    return digits == 2 * sizeof(struct program_key) &&
           (str_is(rest, EXTENSION) || str_starts_with(rest, EXTENSION OS_PARTIAL_FILE_MARK));
}

void cache_trim(const struct cache *cache, struct arena *scratch)
{
    name_list names = {0};
    if (!cache->folder || folder_names(scratch, cache->folder, SIZE_MAX, &names) != 0)
        return;

    VEC(struct entry) entries = {0};
    VEC_EACH(const char *const, name, &names) {
        const char *path = str_format(scratch, "%s/%s", cache->folder, *name);
        struct os_status status;
        if (is_ours(*name) && os_status(path, &status) == 0)
            VEC_PUSH(
                scratch, &entries,
                (struct entry){.path = path, .size = status.size, .used = status.modified_time});
    }
    if (entries.count > 0)
        qsort(entries.items, entries.count, sizeof *entries.items, compare_newest_first);

    uint64_t total = 0;
    VEC_EACH(const struct entry, entry, &entries) {
        total += entry->size;
        if (total > cache->limit)
            os_remove_file(entry->path);
    }
}
