#include "packparser/iris/options/read_menu.h"

#include "packparser/problems.h"

enum {
    MOST_PROFILES = 256, /* each may include all the others */
    MOST_COLUMNS = 1000,
};

static struct menu_screen *screen_named(struct menu *menu, struct arena *arena, struct str name)
{
    struct menu_screen *screen = map_get(&menu->screens_by_name, name);
    if (screen)
        return screen;

    screen = NEW(arena, struct menu_screen);
    screen->name = name;
    map_put(arena, &menu->screens_by_name, name, screen);
    VEC_PUSH(arena, &menu->screens, screen);
    return screen;
}

static void read_screen(struct menu *menu, struct arena *arena, const struct property *property,
                        struct reporter *reporter)
{
    struct str name = str_slice(property->key, strlen("screen"), SIZE_MAX);
    const bool gives_columns = str_take_suffix(&name, ".columns");
    str_take_prefix(&name, ".");
    struct menu_screen *screen = screen_named(menu, arena, name);

    int64_t columns;
    if (!gives_columns)
        screen->items = property;
    else if (str_to_integer(property->value, &columns) && columns > 0 && columns <= MOST_COLUMNS)
        screen->columns = (int)columns;
    else
        property_report(reporter, &PROBLEM_IGNORED_VALUE, property, property->value,
                        "%.*s: '%.*s' is not a number of columns", STR_ARG(property->key),
                        STR_ARG(property->value));
}

static void add_profile(struct menu *menu, struct arena *arena, const struct property *property,
                        struct str name, struct reporter *reporter)
{
    if (menu->profiles.count == MOST_PROFILES) {
        report(reporter, &PROBLEM_PACK_LIMIT, property->where,
               "the pack has more than the limit of %d profiles", MOST_PROFILES);
        return;
    }

    struct profile *profile = NEW(arena, struct profile);
    *profile = (struct profile){.name = name, .items = property, .index = menu->profiles.count};
    map_put(arena, &menu->profiles_by_name, name, profile);
    VEC_PUSH(arena, &menu->profiles, profile);
}

void menu_read(struct menu *menu, struct arena *arena, const property_list *properties,
               struct reporter *reporter)
{
    VEC_EACH(const struct property, property, properties) {
        struct str key = property->key;
        if (str_is(key, "screen") || str_starts_with(key, "screen."))
            read_screen(menu, arena, property, reporter);
        else if (str_is(key, "sliders"))
            menu->sliders = property;
        else if (str_is(key, "iris.features.required"))
            menu->required_features = property;
        else if (str_is(key, "iris.features.optional"))
            menu->optional_features = property;
        else if (str_take_prefix(&key, "profile."))
            add_profile(menu, arena, property, key, reporter);
    }
}

void menu_add_labels(struct menu *menu, struct arena *arena, const property_list *labels)
{
    VEC_EACH(const struct property, label, labels)
        map_put_const(arena, &menu->labels, label->key, label);
}
