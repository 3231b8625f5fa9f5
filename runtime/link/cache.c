#include "runtime/link/cache.h"

#include "base/atomic_file.h"

#include <dirent.h>
#include <fcntl.h>
#include <inttypes.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>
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
    return (struct cache){str_copy(arena, str_from(folder)), limit ? limit : USUAL_LIMIT,
                          str_hash(str_from(identity))};
}

static const char *path_of(const struct cache *cache, struct arena *scratch, struct program_key key)
{
    return str_format(scratch, "%s/%016" PRIx64 "%016" PRIx64 EXTENSION, cache->folder,
                      key.halves[0], key.halves[1] ^ cache->driver);
}

static uint64_t checksum_of(const struct cache *cache, struct program_key key,
                            const struct header *header, size_t size)
{
    return XXH3_64bits_withSeed(&header->format, size - sizeof header->checksum,
                                key.halves[0] + key.halves[1] + cache->driver);
}

static const struct header *read_file(const struct cache *cache, struct arena *scratch,
                                      const char *path, size_t *size)
{
    struct stat status;
    if (stat(path, &status) != 0 || !S_ISREG(status.st_mode) ||
        (size_t)status.st_size <= sizeof(struct header) ||
        (uint64_t)status.st_size > cache->limit || status.st_size > INT32_MAX)
        return NULL;

    *size = (size_t)status.st_size;
    void *contents = arena_grow(scratch, NULL, 0, *size, 1);
    const int file = open(path, O_RDONLY | O_CLOEXEC);
    if (file < 0)
        return NULL;

    const bool whole = read(file, contents, *size) == status.st_size;
    futimens(file, NULL); /* the time of its last use, for cache_trim */
    close(file);
    return whole ? contents : NULL;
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

static void make_folders(struct arena *scratch, const char *folder)
{
    char *path = str_format(scratch, "%s/", folder);
    for (char *slash = strchr(path + 1, '/'); slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        mkdir(path, 0700);
        *slash = '/';
    }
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

    if (access(cache->folder, F_OK) != 0)
        make_folders(scratch, cache->folder);
    atomic_file_write(scratch, path_of(cache, scratch, key),
                      (struct str){(const char *)header, size}, false);
}

struct entry {
    const char *name;
    uint64_t size;
    double used;
};

static int compare_newest_first(const void *first, const void *second)
{
    const double a = ((const struct entry *)first)->used;
    const double b = ((const struct entry *)second)->used;
    return (a < b) - (a > b);
}

/* The host may have named a folder that holds other things, so only our own names count. */
static bool is_ours(const char *name)
{
    const size_t digits = strspn(name, "0123456789abcdef");
    const struct str rest = str_from(name + digits);
    return digits == 2 * sizeof(struct program_key) &&
           (str_is(rest, EXTENSION) || str_starts_with(rest, EXTENSION PARTIAL_FILE_MARK));
}

static void close_folder(void *folder)
{
    closedir(folder);
}

void cache_trim(const struct cache *cache, struct arena *scratch)
{
    DIR *folder = cache->folder ? opendir(cache->folder) : NULL;
    if (!folder)
        return;
    arena_defer(scratch, close_folder, folder);

    VEC(struct entry) entries = {0};
    for (const struct dirent *file; (file = readdir(folder));) {
        struct stat status;
        if (is_ours(file->d_name) && fstatat(dirfd(folder), file->d_name, &status, 0) == 0)
            VEC_PUSH(scratch, &entries,
                     (struct entry){
                         str_copy(scratch, str_from(file->d_name)), (uint64_t)status.st_size,
                         (double)status.st_mtim.tv_sec + (double)status.st_mtim.tv_nsec / 1e9});
    }
    if (entries.count > 0)
        qsort(entries.items, entries.count, sizeof *entries.items, compare_newest_first);

    uint64_t total = 0;
    VEC_EACH(const struct entry, entry, &entries) {
        total += entry->size;
        if (total > cache->limit)
            unlinkat(dirfd(folder), entry->name, 0);
    }
}
