/* A hash map from text to pointers, in an arena. A zeroed one is empty. */
#ifndef BASE_MAP_H
#define BASE_MAP_H

#include "base/str.h"

struct map_entry {
    struct str key; /* borrowed: it must live as long as the map */
    uint64_t hash;
    void *value;
};

struct map {
    struct map_entry *entries;
    size_t count;
    size_t capacity;
};

/* Returns NULL for a key that is not there. */
void *map_get(const struct map *map, struct str key);

/* Replaces the value that the key had. Putting NULL removes it in effect. */
void map_put(struct arena *arena, struct map *map, struct str key, void *value);

/* The same, for values that are only ever read back through a const pointer. */
void map_put_const(struct arena *arena, struct map *map, struct str key, const void *value);

#endif
