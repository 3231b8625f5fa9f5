#include "packparser/options/profiles.h"

#include "base/name_table.h"
#include "packparser/problems.h"

enum {
    MOST_ADVISED_ERRORS = 100 /* each piece of advice copies the name of every profile */
};

enum visit {
    UNVISITED,
    VISITING,
    VISITED,
};

struct resolver {
    struct arena *arena;
    const struct menu *menu;
    const struct options *options;
    struct reporter *reporter;         /* for settings that cannot be made */
    struct reporter *include_reporter; /* for profiles that cannot be included */
    const struct problem *bad_include;
    enum visit *visits;
    struct map settled; /* the names of the options that have their value */
    struct profile_effect effect;
    int advice_given;
};

const char *profile_advice(struct arena *arena, const struct menu *menu, struct str wrong)
{
    if (menu->profiles.count == 0)
        return "; the pack has no profiles";

    const char **names = NEW_ARRAY(arena, const char *, menu->profiles.count + 1);
    for (size_t i = 0; i < menu->profiles.count; i++)
        names[i] = str_copy(arena, menu->profiles.items[i]->name);
    return names_advice(arena, NAMES_OF(names), wrong);
}

static void add_setting(struct resolver *resolver, const struct profile *profile, struct str item)
{
    struct str name;
    struct str value = item;
    const char separator = str_contains(item, "=") ? '=' : ':';
    str_take_field(&value, separator, &name);
    if (name.length == item.length)
        value = str_take_prefix(&name, "!") ? STR("false") : STR("true");

    struct option *option = options_find(resolver->options, name);
    if (!option) {
        property_report(
            resolver->reporter, &PROBLEM_STALE_OPTION, profile->items, name,
            "the profile sets '%.*s', which is not an option%s", STR_ARG(name),
            options_advice(resolver->options, resolver->arena, name, &resolver->advice_given));
    } else if (!option_accepts(option, value) ||
               (!option->is_switch && !str_contains(item, "=") && !str_contains(item, ":"))) {
        property_report(resolver->reporter, &PROBLEM_STALE_OPTION, profile->items, name,
                        "the option '%s' cannot be '%.*s'", option->name, STR_ARG(value));
    } else if (!map_get(&resolver->settled, name)) {
        map_put(resolver->arena, &resolver->settled, name, option);
        VEC_PUSH(resolver->arena, &resolver->effect.settings,
                 (struct profile_setting){.option = option, .value = value});
    }
}

static void visit_profile(struct resolver *resolver, const struct profile *profile);

static void include_profile(struct resolver *resolver, const struct profile *from, struct str name)
{
    const struct profile *profile = map_get(&resolver->menu->profiles_by_name, name);
    if (!profile)
        property_report(resolver->include_reporter, resolver->bad_include, from->items, name,
                        "there is no profile '%.*s'%s", STR_ARG(name),
                        resolver->include_reporter->diagnostics &&
                                resolver->include_reporter->reports < MOST_ADVISED_ERRORS
                            ? profile_advice(resolver->arena, resolver->menu, name)
                            : "");
    else if (resolver->visits[profile->index] == VISITING)
        property_report(resolver->include_reporter, resolver->bad_include, from->items, name,
                        "the profile '%.*s' includes itself", STR_ARG(name));
    else if (resolver->visits[profile->index] == UNVISITED)
        visit_profile(resolver, profile);
}

/* The last item wins, so going backwards settles each option once and visits each profile once. */
static void visit_profile(struct resolver *resolver, const struct profile *profile)
{
    VEC(struct str) items = {0};
    for (struct str rest = profile->items->value, item; str_take_word(&rest, &item);)
        VEC_PUSH(resolver->arena, &items, item);

    resolver->visits[profile->index] = VISITING;
    while (items.count > 0) {
        struct str item = items.items[--items.count];
        if (str_take_prefix(&item, "!program."))
            VEC_PUSH(resolver->arena, &resolver->effect.disabled_programs, item);
        else if (str_take_prefix(&item, "profile."))
            include_profile(resolver, profile, item);
        else
            add_setting(resolver, profile, item);
    }
    resolver->visits[profile->index] = VISITED;
}

struct profile_effect profile_resolve(struct arena *arena, const struct menu *menu,
                                      const struct options *options, const struct profile *profile,
                                      struct reporter *reporter)
{
    struct resolver resolver = {
        .arena = arena,
        .menu = menu,
        .options = options,
        .reporter = reporter,
        .include_reporter = &(struct reporter){0},
        .bad_include = &PROBLEM_BAD_PROFILE,
        .visits = NEW_ARRAY(arena, enum visit, menu->profiles.count),
        .effect = {.profile = profile},
    };
    visit_profile(&resolver, profile);
    return resolver.effect;
}

void profiles_check_includes(struct arena *arena, const struct menu *menu,
                             const struct options *options, const struct problem *problem,
                             struct reporter *reporter)
{
    struct resolver resolver = {
        .arena = arena,
        .menu = menu,
        .options = options,
        .reporter = &(struct reporter){0},
        .include_reporter = reporter,
        .bad_include = problem,
        .visits = NEW_ARRAY(arena, enum visit, menu->profiles.count),
    };
    VEC_EACH(const struct profile *const, profile, &menu->profiles) {
        if (resolver.visits[(*profile)->index] == UNVISITED)
            visit_profile(&resolver, *profile);
    }
}

static bool holds(const struct profile_effect *effect)
{
    VEC_EACH(const struct profile_setting, setting, &effect->settings) {
        const struct option *option = setting->option;
        if (!str_is(setting->value, option->value) &&
            option_offered(option, setting->value) != option->value)
            return false;
    }
    return true;
}

struct profile_effect profile_in_effect(struct arena *arena, const struct menu *menu,
                                        const struct options *options, const struct profile *chosen,
                                        struct reporter *reporter)
{
    const struct profile *best = NULL;
    size_t best_rank = 0;
    VEC_EACH(const struct profile *const, profile, &menu->profiles) {
        struct arena *scratch = arena_child(arena);
        const struct profile_effect effect =
            profile_resolve(scratch, menu, options, *profile, reporter);
        const size_t rank = *profile == chosen ? SIZE_MAX : effect.settings.count + 1;
        if (rank > best_rank && holds(&effect)) {
            best = *profile;
            best_rank = rank;
        }
        arena_destroy(scratch);
    }
    return best ? profile_resolve(arena, menu, options, best, reporter)
                : (struct profile_effect){0};
}
