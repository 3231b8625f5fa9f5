#include "packparser/iris/properties/ids.h"

#include "base/name_table.h"
#include "packparser/iris/table/problems.h"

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
    return str_slice(whole, 0, first.length + 1 + second.length);
}

static void check_conditions(struct load *load, const struct property *property, struct str rest)
{
    for (struct str condition, name; str_take_field(&rest, ':', &condition);) {
        struct str values = condition;
        int64_t old_metadata;
        str_take_field(&values, '=', &name);
        if ((name.length == 0 || values.length == 0) &&
            !str_to_integer(str_slice(condition, 0, 1), &old_metadata))
            property_report(load->advice, &PROBLEM_IGNORED_VALUE, property, condition,
                            "'%.*s' is not a block state; write PROPERTY=VALUE",
                            STR_ARG(condition));
    }
}

static void check_name(struct load *load, const struct property *property, struct str name)
{
    str_take_prefix(&name, "%");
    str_take_prefix(&name, "minecraft:");
    for (size_t i = 0; i < name.length; i++) {
        const char character = name.data[i];
        if ((character >= 'a' && character <= 'z') || (character >= '0' && character <= '9') ||
            strchr("_-./:", character))
            continue;

        property_report(load->advice, &PROBLEM_BAD_ID_ENTRY, property, name,
                        "'%.*s' matches nothing: %s", STR_ARG(name),
                        character == ','   ? "entries have spaces between them, not commas"
                        : character == '=' ? "a state follows the name after a colon"
                                           : "a name has only small letters, digits and _-./");
        return;
    }
}

static void add_rules(struct load *load, struct id_map *map, const struct property *property,
                      int32_t id)
{
    for (struct str rest = property->value, entry; str_take_word(&rest, &entry);) {
        const struct str name = take_block_name(&entry);
        check_name(load, property, name);
        check_conditions(load, property, entry);

        id_map_add(load->arena, map, name, entry, id);
    }
}

static void add_numbered(struct load *load, struct id_map *map, const struct property *property,
                         struct str number)
{
    int64_t id;
    if (!str_to_integer(number, &id) || id < INT32_MIN || id > INT32_MAX) {
        property_report(load->advice, &PROBLEM_BAD_ID, property, number,
                        "'%.*s' is not a whole number, so this line is left out", STR_ARG(number));
        return;
    }

    if (id < INT16_MIN || id > UINT16_MAX)
        property_report(load->advice, &PROBLEM_BAD_ID_ENTRY, property, number,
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
        property_report(load->advice, &PROBLEM_UNKNOWN_PROPERTY, property, name,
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
    const property_list properties =
        load_properties(load, load->arena,
                        (struct properties_file){.path = path, .macros = macros, .is_key = is_key});

    VEC_EACH(const struct property, property, &properties) {
        struct str key = property->key;
        if (str_take_prefix(&key, prefix))
            add_numbered(load, map, property, key);
        else if (layers && str_take_prefix(&key, "layer."))
            add_layer(load, layers, property, key);
        else
            report(load->advice, &PROBLEM_UNKNOWN_PROPERTY, property->where,
                   "unknown key '%.*s': expected %sNUMBER, or a backslash on the line before",
                   STR_ARG(key), prefix);
    }
    return files_find(load->build->pack->files, str_from(path)) != NULL;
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

const struct id_maps *id_maps_read(struct load *load, const struct glsl_macros *macros)
{
    struct id_maps *maps = NEW(load->arena, struct id_maps);
    maps->layers.later_wins = maps->items.later_wins = maps->entities.later_wins = true;
    if (!read_file(load, macros, "block", &maps->blocks, &maps->layers))
        maps->fixed_block_id = old_block_id;
    maps->items.is_absent = !read_file(load, macros, "item", &maps->items, NULL);
    maps->entities.is_absent = !read_file(load, macros, "entity", &maps->entities, NULL);
    return maps;
}
