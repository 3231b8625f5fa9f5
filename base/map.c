#include "base/map.h"

/* The hash of a used entry is never zero. */
static uint64_t hash_key(struct str key)
{
    return str_hash(key) | UINT64_C(1) << 63;
}

static struct map_entry *find_slot(const struct map *map, struct str key, uint64_t hash)
{
    for (size_t i = hash;; i++) {
        struct map_entry *entry = &map->entries[i & (map->capacity - 1)];
        if (entry->hash == 0 || (entry->hash == hash && str_equal(entry->key, key)))
            return entry;
    }
}

static void grow(struct arena *arena, struct map *map)
{
    struct map grown = {.count = map->count, .capacity = map->capacity ? map->capacity * 2 : 16};
    grown.entries = NEW_ARRAY(arena, struct map_entry, grown.capacity);

    for (size_t i = 0; i < map->capacity; i++) {
        const struct map_entry *entry = &map->entries[i];
        if (entry->hash != 0)
            *find_slot(&grown, entry->key, entry->hash) = *entry;
    }
    *map = grown;
}

void *map_get(const struct map *map, struct str key)
{
    return map->count > 0 ? find_slot(map, key, hash_key(key))->value : NULL;
}

void map_put(struct arena *arena, struct map *map, struct str key, void *value)
{
    if (map->count * 2 >= map->capacity)
        grow(arena, map);

    const uint64_t hash = hash_key(key);
    struct map_entry *entry = find_slot(map, key, hash);
    map->count += entry->hash == 0;
    *entry = (struct map_entry){.key = key, .hash = hash, .value = value};
}

void map_put_const(struct arena *arena, struct map *map, struct str key, const void *value)
{
    map_put(arena, map, key, (void *)(uintptr_t)value);
}
