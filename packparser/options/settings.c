#include "packparser/options/settings.h"

#include "packparser/options/profiles.h"

enum {
    USUAL_COLUMNS = 2,
    MOST_IN_TWO_COLUMNS = 18,
};

struct page {
    fv_page shown;
    const struct menu_screen *screen; /* NULL for the page of a pack that lays out none */
};

struct builder {
    struct settings *settings;
    struct arena *arena;
    const struct options *options;
    const struct menu *menu;
    struct strbuf key;
    struct map pages_by_name;
    VEC(struct page *) pages; /* in the order in which they are reached */
    struct map placed;        /* the options that some screen names */
    bool rest_is_placed;
};

/* The text that lang/ has for "KIND.NAME" followed by `more`, or else `otherwise`. */
static const char *label(struct builder *builder, const char *kind, const char *name,
                         const char *more, const char *otherwise)
{
    builder->key.length = 0;
    const char *const parts[] = {kind, ".", name, *more ? "." : "", more};
    for (size_t i = 0; i < COUNT_OF(parts); i++)
        strbuf_add(&builder->key, str_from(parts[i]));

    const struct property *found = map_get(&builder->menu->labels, strbuf_text(&builder->key));
    return found ? str_copy(builder->arena, found->value) : otherwise;
}

static const char *const *value_labels(struct builder *builder, const struct option *option)
{
    const char *prefix = label(builder, "prefix", option->name, "", "");
    const char *suffix = label(builder, "suffix", option->name, "", "");
    const char **labels = NEW_ARRAY(builder->arena, const char *, option->values.count);

    for (size_t i = 0; i < option->values.count; i++) {
        const char *value = option->values.items[i];
        const char *plain = !option->is_switch ? value : strcmp(value, "true") == 0 ? "On" : "Off";
        labels[i] = label(builder, "value", option->name, value, plain);
        if (*prefix || *suffix)
            labels[i] = str_format(builder->arena, "%s%s%s", prefix, labels[i], suffix);
    }
    return labels;
}

static void add_options(struct builder *builder)
{
    struct settings *settings = builder->settings;
    settings->options = NEW_ARRAY(builder->arena, fv_option, builder->options->list.count);

    for (size_t i = 0; i < builder->options->list.count; i++) {
        const struct option *option = builder->options->list.items[i];
        settings->options[i] = (fv_option){
            .name = option->name,
            .label = label(builder, "option", option->name, "", option->name),
            .tooltip = label(builder, "option", option->name, "comment",
                             option->comment ? option->comment : ""),
            .value = option->value,
            .default_value = option->default_value,
            .is_switch = option->is_switch,
            .values = option->values.items,
            .value_labels = value_labels(builder, option),
            .value_count = option->values.count,
            .file = option->where.file,
            .line = option->where.line,
        };
        map_put(builder->arena, &settings->by_name, str_from(option->name), &settings->options[i]);
    }

    const struct property *sliders = builder->menu->sliders;
    for (struct str rest = sliders ? sliders->value : STR(""), name; str_take_word(&rest, &name);) {
        fv_option *option = map_get(&settings->by_name, name);
        if (option)
            option->is_slider = !option->is_switch;
    }
}

static void add_profiles(struct builder *builder)
{
    const struct property *shared = map_get(&builder->menu->labels, STR("profile.comment"));
    const char *tooltip = shared ? str_copy(builder->arena, shared->value) : "";
    builder->settings->profiles =
        NEW_ARRAY(builder->arena, fv_profile, builder->menu->profiles.count);

    for (size_t i = 0; i < builder->menu->profiles.count; i++) {
        const char *name = str_copy(builder->arena, builder->menu->profiles.items[i]->name);
        builder->settings->profiles[i] =
            (fv_profile){.name = name,
                         .label = label(builder, "profile", name, "", name),
                         .tooltip = label(builder, "profile", name, "comment", tooltip)};
    }
}

/* A page is filled later, so that pages which lead to each other need no recursion. */
static fv_page *reach_page(struct builder *builder, struct str name)
{
    struct page *page = map_get(&builder->pages_by_name, name);
    const struct menu_screen *screen = map_get(&builder->menu->screens_by_name, name);
    if (page || (name.length > 0 && !(screen && screen->items)))
        return page ? &page->shown : NULL;

    page = NEW(builder->arena, struct page);
    page->screen = screen;
    page->shown.name = str_copy(builder->arena, name);
    page->shown.label = label(builder, "screen", page->shown.name, "", page->shown.name);
    page->shown.tooltip = label(builder, "screen", page->shown.name, "comment", "");
    map_put(builder->arena, &builder->pages_by_name, name, page);
    VEC_PUSH(builder->arena, &builder->pages, page);
    return &page->shown;
}

typedef VEC(const fv_item *) item_list;

static void add_item(struct builder *builder, item_list *items, fv_item item)
{
    VEC_PUSH(builder->arena, items, arena_copy(builder->arena, &item, 1, sizeof item));
}

static void add_option_item(struct builder *builder, item_list *items, fv_option *option)
{
    option->is_shown = true;
    add_item(builder, items, (fv_item){.kind = FV_ITEM_OPTION, .option = option});
}

/* As in Iris, the first * takes every option that no screen names, and leaves none for another. */
static void add_remaining(struct builder *builder, item_list *items)
{
    for (size_t i = 0; !builder->rest_is_placed && i < builder->options->list.count; i++) {
        const struct option *option = builder->options->list.items[i];
        if (!map_get(&builder->placed, str_from(option->name)) &&
            !(option->is_const && option->is_switch))
            add_option_item(builder, items, &builder->settings->options[i]);
    }
    builder->rest_is_placed = true;
}

/* What does not exist leaves a gap, so that the columns stay as the author laid them out. */
static void add_word(struct builder *builder, item_list *items, struct str word)
{
    fv_option *option = map_get(&builder->settings->by_name, word);
    const fv_page *page = NULL;

    if (option)
        add_option_item(builder, items, option);
    else if (str_is(word, "*"))
        add_remaining(builder, items);
    else if (str_is(word, "<profile>") && builder->menu->profiles.count > 0)
        add_item(builder, items, (fv_item){.kind = FV_ITEM_PROFILES});
    else if (str_take_prefix(&word, "[") && str_take_suffix(&word, "]") &&
             (page = reach_page(builder, word)))
        add_item(builder, items, (fv_item){.kind = FV_ITEM_PAGE, .page = page});
    else
        add_item(builder, items, (fv_item){.kind = FV_ITEM_GAP});
}

static void fill_page(struct builder *builder, struct page *page)
{
    const struct menu_screen *screen = page->screen;
    const struct str usual =
        builder->menu->profiles.count > 0 ? STR("<profile> <empty> *") : STR("*");
    item_list items = {0};
    for (struct str rest = screen && screen->items ? screen->items->value : usual, word;
         str_take_word(&rest, &word);)
        add_word(builder, &items, word);

    page->shown.items = items.items;
    page->shown.item_count = items.count;
    page->shown.columns = screen && screen->columns
                              ? screen->columns
                              : USUAL_COLUMNS + (items.count > MOST_IN_TWO_COLUMNS);
}

static void add_pages(struct builder *builder)
{
    VEC_EACH(struct menu_screen *const, screen, &builder->menu->screens) {
        const struct property *items = (*screen)->items;
        for (struct str rest = items ? items->value : STR(""), word; str_take_word(&rest, &word);)
            map_put(builder->arena, &builder->placed, word, builder);
    }

    builder->settings->main_page = reach_page(builder, STR(""));
    for (size_t i = 0; i < builder->pages.count; i++)
        fill_page(builder, builder->pages.items[i]);
}

void settings_build(struct settings *settings, struct arena *arena, const struct options *options,
                    const struct menu *menu)
{
    struct builder builder = {.settings = settings,
                              .arena = arena,
                              .options = options,
                              .menu = menu,
                              .key = {.arena = arena}};
    add_options(&builder);
    add_profiles(&builder);
    add_pages(&builder);
}

void settings_refresh(const struct settings *settings, const struct options *options)
{
    for (size_t i = 0; settings->options && i < options->list.count; i++)
        settings->options[i].value = options->list.items[i]->value;
}
