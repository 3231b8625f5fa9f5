#include "packparser/front_end/id_maps.h"

#include "base/name_table.h"
#include "packparser/iris/table/load.h"
#include "packparser/iris/table/problems.h"
#include "packparser/problems.h"

#define GAME_NAMESPACE "minecraft:"

struct id_rule {
    int32_t id;
    int64_t rank;          /* of the rules that match, the lowest wins */
    struct str conditions; /* "facing=north,south:hinge=right" */
    const struct id_rule *next;
};

/* Both are lists of struct id_rule, by a name without the game's namespace. */
struct id_map {
    struct map names;
    struct map tags;
    bool later_wins;
    int64_t rule_count;
};

struct id_maps {
    struct id_map blocks, layers, items, entities;
    bool has_blocks, has_items, has_entities;
};

/* Without block.properties, a few blocks keep the numbers that they had in the game's old versions.
 * A name that starts with an underscore stands for every block that ends so. */
static const struct {
    int32_t id;
    const char *names;
} OLD_BLOCK_IDS[] = {
    {1, "stone granite diorite andesite"},
    {2, "grass_block"},
    {4, "cobblestone"},
    {9, "water"},
    {11, "lava"},
    {12, "sand"},
    {18, "_leaves"},
    {24, "sandstone"},
    {31, "grass short_grass seagrass sweet_berry_bush"},
    {35, "_wool"},
    {37, "dandelion poppy blue_orchid allium azure_bluet _tulip oxeye_daisy cornflower "
         "lily_of_the_valley wither_rose"},
    {41, "gold_block"},
    {42, "iron_block"},
    {50, "torch"},
    {51, "fire"},
    {57, "diamond_block"},
    {59, "wheat carrots potatoes"},
    {79, "ice"},
    {89, "glowstone"},
    {95, "_stained_glass"},
    {111, "lily_pad"},
    {124, "redstone_lamp"},
    {-123, "emerald_block"}, /* 133, as the signed byte that old packs compare with */
    {160, "_stained_glass_pane"},
    {175, "sunflower lilac tall_grass large_fern rose_bush peony tall_seagrass"},
};

static const struct layer {
    const char *name;
    fv_geometry geometry;
} LAYERS[] = {
    {"solid", FV_GEOMETRY_TERRAIN_SOLID},
    {"cutout", FV_GEOMETRY_TERRAIN_CUTOUT},
    {"cutout_mipped", FV_GEOMETRY_TERRAIN_CUTOUT},
    {"translucent", FV_GEOMETRY_TERRAIN_TRANSLUCENT},
    {0},
};

static struct str short_name(struct str name)
{
    str_take_prefix(&name, GAME_NAMESPACE);
    return name;
}

/* In [namespace:]name[:property=values]..., only an equals sign tells a name from a property. */
static struct str take_block_name(struct str *entry)
{
    const struct str whole = *entry;
    struct str first;
    struct str second;
    str_take_field(entry, ':', &first);

    struct str rest = *entry;
    if (!str_take_field(&rest, ':', &second) || str_contains(second, "="))
        return first;

    *entry = rest;
    return short_name(str_slice(whole, 0, first.length + 1 + second.length));
}

static void check_conditions(struct load *load, const struct property *property, struct str rest)
{
    for (struct str condition, name; str_take_field(&rest, ':', &condition);) {
        struct str values = condition;
        int64_t old_metadata;
        str_take_field(&values, '=', &name);
        if ((name.length == 0 || values.length == 0) &&
            !str_to_integer(str_slice(condition, 0, 1), &old_metadata))
            property_report(&load->advice, &PROBLEM_IGNORED_VALUE, property, condition,
                            "'%.*s' is not a block state; write PROPERTY=VALUE",
                            STR_ARG(condition));
    }
}

static void check_name(struct load *load, const struct property *property, struct str name)
{
    for (size_t i = 0; i < name.length; i++) {
        const char character = name.data[i];
        if ((character >= 'a' && character <= 'z') || (character >= '0' && character <= '9') ||
            strchr("_-./:", character))
            continue;

        property_report(&load->advice, &PROBLEM_BAD_ID_ENTRY, property, name,
                        "'%.*s' matches nothing: %s", STR_ARG(name),
                        character == ','   ? "entries have spaces between them, not commas"
                        : character == '=' ? "a state follows the name after a colon"
                                           : "a name has only small letters, digits and _-./");
        return;
    }
}

static void add_rule(struct arena *arena, struct id_map *map, struct map *rules, struct str name,
                     struct str conditions, int32_t id)
{
    struct id_rule *rule = NEW(arena, struct id_rule);
    map->rule_count++;
    *rule = (struct id_rule){id, map->later_wins ? -map->rule_count : map->rule_count, conditions,
                             map_get(rules, name)};
    map_put(arena, rules, name, rule);
}

struct id_maps *id_maps_create(struct arena *arena)
{
    struct id_maps *maps = NEW(arena, struct id_maps);
    maps->has_blocks = maps->has_items = maps->has_entities = true;
    return maps;
}

void id_maps_add(struct arena *arena, struct id_maps *maps, enum id_kind kind, const char *name,
                 struct str conditions, int32_t id)
{
    struct id_map *const by_kind[] = {
        [ID_BLOCK] = &maps->blocks, [ID_ITEM] = &maps->items, [ID_ENTITY] = &maps->entities};
    add_rule(arena, by_kind[kind], &by_kind[kind]->names, short_name(str_from(name)), conditions,
             id);
}

static void add_rules(struct load *load, struct id_map *map, const struct property *property,
                      int32_t id)
{
    for (struct str rest = property->value, entry; str_take_word(&rest, &entry);) {
        const bool is_tag = str_take_prefix(&entry, "%");
        const struct str name = take_block_name(&entry);
        check_name(load, property, name);
        check_conditions(load, property, entry);

        add_rule(load->arena, map, is_tag ? &map->tags : &map->names, name, entry, id);
    }
}

static void add_numbered(struct load *load, struct id_map *map, const struct property *property,
                         struct str number)
{
    int64_t id;
    if (!str_to_integer(number, &id) || id < INT32_MIN || id > INT32_MAX) {
        property_report(&load->advice, &PROBLEM_BAD_ID, property, number,
                        "'%.*s' is not a whole number, so this line is left out", STR_ARG(number));
        return;
    }

    if (id < INT16_MIN || id > UINT16_MAX)
        property_report(&load->advice, &PROBLEM_BAD_ID_ENTRY, property, number,
                        "the game keeps only the low 16 bits of an id");
    add_rules(load, map, property, (int32_t)id);
}

static void add_layer(struct load *load, struct id_map *map, const struct property *property,
                      struct str name)
{
    const struct layer *layer = names_find(NAMES_OF(LAYERS), name);
    if (layer)
        add_rules(load, map, property, (int32_t)layer->geometry);
    else
        property_report(&load->advice, &PROBLEM_UNKNOWN_PROPERTY, property, name,
                        "unknown layer '%.*s'%s", STR_ARG(name),
                        names_advice(load->scratch, NAMES_OF(LAYERS), name));
}

static bool is_key(struct str word)
{
    return str_starts_with(word, "block.") || str_starts_with(word, "layer.") ||
           str_starts_with(word, "item.") || str_starts_with(word, "entity.");
}

/* Reads KIND.properties, and says whether the pack has it. `layers` may be NULL. */
static bool read_file(struct load *load, const struct glsl_macros *macros, const char *kind,
                      struct id_map *map, struct id_map *layers)
{
    const char *path = str_format(load->scratch, PACK_ROOT "/%s.properties", kind);
    const char *prefix = str_format(load->scratch, "%s.", kind);
    const property_list properties = load_properties(
        load, load->arena, (struct properties_file){path, .macros = macros, .is_key = is_key});

    VEC_EACH(const struct property, property, &properties) {
        struct str key = property->key;
        if (str_take_prefix(&key, prefix))
            add_numbered(load, map, property, key);
        else if (layers && str_take_prefix(&key, "layer."))
            add_layer(load, layers, property, key);
        else
            report(&load->advice, &PROBLEM_UNKNOWN_PROPERTY, property->where,
                   "unknown key '%.*s': expected %sNUMBER, or a backslash on the line before",
                   STR_ARG(key), prefix);
    }
    return files_find(load->pack->files, str_from(path)) != NULL;
}

const struct id_maps *id_maps_read(struct load *load, const struct glsl_macros *macros)
{
    struct id_maps *maps = NEW(load->arena, struct id_maps);
    maps->layers.later_wins = maps->items.later_wins = maps->entities.later_wins = true;
    maps->has_blocks = read_file(load, macros, "block", &maps->blocks, &maps->layers);
    maps->has_items = read_file(load, macros, "item", &maps->items, NULL);
    maps->has_entities = read_file(load, macros, "entity", &maps->entities, NULL);
    return maps;
}

static bool lists(struct str values, struct str wanted)
{
    for (struct str value; str_take_field(&values, ',', &value);) {
        if (str_equal(value, wanted))
            return true;
    }
    return false;
}

/* As in Iris, a condition on a property that the block does not have holds. */
static bool condition_met(struct str values, struct str state)
{
    struct str name;
    str_take_field(&values, '=', &name);
    for (struct str value, property; values.length > 0 && str_take_field(&state, ',', &value);) {
        str_take_field(&value, '=', &property);
        if (str_equal(str_trim(property), name))
            return lists(values, str_trim(value));
    }
    return true;
}

static bool rule_matches(const struct id_rule *rule, struct str state)
{
    for (struct str rest = rule->conditions, condition; str_take_field(&rest, ':', &condition);) {
        if (!condition_met(condition, state))
            return false;
    }
    return true;
}

static const struct id_rule *better_rule(const struct id_rule *best, const struct map *rules,
                                         struct str name, struct str state)
{
    for (const struct id_rule *rule = map_get(rules, short_name(name)); rule; rule = rule->next) {
        if ((!best || rule->rank < best->rank) && rule_matches(rule, state))
            best = rule;
    }
    return best;
}

/* A rule that names the block wins over one with its tag, wherever the two stand. */
static int32_t look_up(const struct id_map *map, const fv_block *block, int32_t unlisted)
{
    const struct str state = str_from(block->state);
    const struct id_rule *best = better_rule(NULL, &map->names, str_from(block->name), state);
    if (best)
        return best->id;

    for (struct str tags = str_from(block->tags), tag; str_take_word(&tags, &tag);)
        best = better_rule(best, &map->tags, tag, state);
    return best ? best->id : unlisted;
}

static int32_t old_block_id(struct str name)
{
    for (size_t i = 0; i < COUNT_OF(OLD_BLOCK_IDS) && !str_contains(name, ":"); i++) {
        for (struct str rest = str_from(OLD_BLOCK_IDS[i].names), word;
             str_take_word(&rest, &word);) {
            const size_t start = word.data[0] == '_' ? name.length - word.length : 0;
            if (str_equal(str_slice(name, start, SIZE_MAX), word))
                return OLD_BLOCK_IDS[i].id;
        }
    }
    return -1;
}

int32_t id_maps_block(const struct id_maps *maps, const fv_block *block)
{
    return maps->has_blocks ? look_up(&maps->blocks, block, -1)
                            : old_block_id(short_name(str_from(block->name)));
}

/* Iris sends -1 for what a file does not list, but 0 if there is no such file. */
int32_t id_maps_item(const struct id_maps *maps, const char *name)
{
    return look_up(&maps->items, &(fv_block){name}, maps->has_items ? -1 : 0);
}

int32_t id_maps_entity(const struct id_maps *maps, const char *name)
{
    return look_up(&maps->entities, &(fv_block){name}, maps->has_entities ? -1 : 0);
}

fv_geometry id_maps_layer(const struct id_maps *maps, const fv_block *block, fv_geometry usual)
{
    return (fv_geometry)look_up(&maps->layers, block, (int32_t)usual);
}
