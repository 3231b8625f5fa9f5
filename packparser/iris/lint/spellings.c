/* Words that were meant for the loader, and that it does not know. They count in any branch. */
#include "base/name_table.h"
#include "base/suggest.h"
#include "packparser/iris/format/unsupported.h"
#include "packparser/iris/lint/linter.h"
#include "packparser/iris/programs/directives.h"

#define FEATURE_PREFIX "IRIS_FEATURE_"

enum {
    MOST_CONSTS_COMPARED = 10000 /* each is compared with every directive */
};

static void lint_consts(struct linter *linter)
{
    size_t compared = 0;
    VEC_EACH(const struct surveyed_const, constant, &linter->survey.consts) {
        const struct str name = constant->name;
        if (map_get(&linter->survey.uses, name) || directive_is_known(name) ||
            unsupported_reason(KIND_OF_DIRECTIVE, name) || compared++ >= MOST_CONSTS_COMPARED)
            continue;

        struct arena *scratch = arena_child(linter->arena);
        const char *advice = directive_advice(scratch, name);
        if (*advice)
            report(&linter->reporter, &PROBLEM_UNKNOWN_CONSTANT, constant->where,
                   "'%.*s' configures nothing%s", STR_ARG(name), advice);
        arena_destroy(scratch);
    }
}

static void lint_list_keywords(struct linter *linter)
{
    VEC_EACH(const struct surveyed_list, list, &linter->survey.lists) {
        struct suggestion nearest = {.wrong = list->keyword};
        suggestion_offer(&nearest, STR("DRAWBUFFERS"));
        suggestion_offer(&nearest, STR("RENDERTARGETS"));
        if (nearest.best.length > 0 && !str_equal(nearest.best, list->keyword))
            report(&linter->reporter, &PROBLEM_UNSEEN_TARGETS, list->where,
                   "the game does not know '%.*s'%s", STR_ARG(list->keyword),
                   suggestion_text(linter->arena, &nearest));
    }
}

/* A flag that the table lacks may be a later Iris's, so only a near spelling is reported. */
static void lint_feature_macro(struct linter *linter, struct str name, const struct word_use *use)
{
    const bool is_flag = names_find(NAMES_OF(FEATURE_FLAGS), name) != NULL;
    struct suggestion nearest = {.wrong = name};
    for (const struct feature_flag *flag = FEATURE_FLAGS; !is_flag && flag->name; flag++)
        suggestion_offer(&nearest, str_from(flag->name));
    if (linter_has_feature(linter, name, false) || (!is_flag && nearest.best.length == 0))
        return;

    for (; use; use = use->next)
        report(&linter->reporter, &PROBLEM_UNDEFINED_FEATURE, use->where,
               "this is never defined, since iris.features.optional lacks '%.*s'%s", STR_ARG(name),
               suggestion_text(linter->arena, &nearest));
}

static void lint_feature_macros(struct linter *linter)
{
    const struct map *uses = &linter->survey.uses;
    for (size_t i = 0; i < uses->capacity; i++) {
        struct str name = uses->entries[i].key;
        if (uses->entries[i].value && str_take_prefix(&name, FEATURE_PREFIX))
            lint_feature_macro(linter, name, uses->entries[i].value);
    }
}

void lint_spellings(struct linter *linter)
{
    lint_consts(linter);
    lint_list_keywords(linter);
    lint_feature_macros(linter);
}
