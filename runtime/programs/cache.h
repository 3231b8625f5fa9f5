/* Linked programs kept on disk, by their text and the driver that linked them.
 *
 * The cache is disposable. A file is used only if its name, its checksum and the driver all agree,
 * and whatever goes wrong with the folder costs nothing but time. Threads and processes share it
 * without locks, since a file appears whole and never changes. */
#ifndef RUNTIME_PROGRAMS_CACHE_H
#define RUNTIME_PROGRAMS_CACHE_H

#include "runtime/programs/program_store.h"

struct cache {
    const char *folder; /* NULL if there is no cache */
    uint64_t limit;
    uint64_t driver; /* a hash of all that identifies it */
};

struct cache cache_create(struct arena *arena, const struct context *context, const char *folder,
                          uint64_t limit);

/* Links `program` from the cache, or returns false and leaves it for the compiler. */
bool cache_load(const struct cache *cache, struct arena *scratch, const GladGLContext *gl,
                struct program_key key, GLuint program);
void cache_store(const struct cache *cache, struct arena *scratch, const GladGLContext *gl,
                 struct program_key key, GLuint program);

/* Removes the files that were used longest ago, until the rest are within the limit. */
void cache_trim(const struct cache *cache, struct arena *scratch);

#endif
