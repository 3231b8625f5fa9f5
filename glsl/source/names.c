#include "glsl/source/names.h"

struct name *names_intern(struct names *names, struct str text)
{
    struct name *name = map_get(&names->all, text);
    if (name)
        return name;

    name = NEW(names->arena, struct name);
    name->text = (struct str){str_copy(names->arena, text), text.length};
    name->id = (uint32_t)names->all.count;
    if (starts_number(text))
        name->kind = NAME_NUMBER;
    else if (is_word_character(name->text.data[0]))
        name->kind = NAME_WORD;
    else if (text.length == 1 && (unsigned char)text.data[0] < CODE_END)
        name->code = (unsigned char)text.data[0];

    map_put(names->arena, &names->all, name->text, name);
    return name;
}

static void grow(struct arena *arena, struct name_map *map)
{
    struct name_map grown = {.count = map->count};
    grown.capacity = map->capacity ? map->capacity * 4 : 64;
    grown.entries = NEW_ARRAY(arena, struct name_entry, grown.capacity);

    for (size_t i = 0; i < map->capacity; i++) {
        if (map->entries[i].key)
            *name_map_find(&grown, map->entries[i].key) = map->entries[i];
    }
    *map = grown;
}

void name_map_put(struct arena *arena, struct name_map *map, const struct name *key, void *value)
{
    if (map->count * 2 >= map->capacity)
        grow(arena, map);

    struct name_entry *entry = name_map_find(map, key);
    map->count += !entry->key;
    *entry = (struct name_entry){.key = key, .value = value};
}

struct name_map name_map_copy(struct arena *arena, const struct name_map *map)
{
    struct name_map copy = *map;
    copy.entries = arena_copy(arena, map->entries, map->capacity, sizeof *map->entries);
    return copy;
}

bool names_take(struct names *names, struct str *words, struct name **name)
{
    struct str word;
    if (!str_take_word(words, &word))
        return false;

    *name = names_intern(names, word);
    return true;
}
