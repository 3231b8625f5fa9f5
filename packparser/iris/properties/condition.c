#include "packparser/iris/properties/condition.h"

#include "base/text.h"
#include "packparser/iris/table/problems.h"

enum {
    MOST_NESTING = 256
};

struct condition {
    struct fields *value;
    const struct options *options;
    int *advice_given;
};

static bool take(struct condition *condition, const char *symbol)
{
    condition->value->rest = str_trim(condition->value->rest);
    return !condition->value->failed && str_take_prefix(&condition->value->rest, symbol);
}

static bool fail(struct condition *condition, const char *expected)
{
    struct fields *value = condition->value;
    value->last = value->rest;
    fields_fail(value, &PROBLEM_BAD_EXPRESSION, "%.*s: expected %s", STR_ARG(value->property->key),
                expected);
    return true;
}

/* A switch that is on has already been expanded to 1, and any other option to its value. */
static bool parse_name(struct condition *condition)
{
    struct fields *value = condition->value;
    const struct str name = text_take_name(&value->rest);
    int64_t number;
    if (name.length == 0)
        return fail(condition, "the name of a switch");
    if (str_to_integer(name, &number))
        return number != 0;
    if (str_is(name, "true") || str_is(name, "false"))
        return str_is(name, "true");

    const struct option *option = options_find(condition->options, name);
    if (!option)
        property_report(
            value->reporter, &PROBLEM_IGNORED_VALUE, value->property, name,
            "'%.*s' is not a switch, so it counts as true%s", STR_ARG(name),
            options_advice(condition->options, value->scratch, name, condition->advice_given));
    return !option || strcmp(option->value, "false") != 0;
}

static bool parse_any(struct condition *condition, int depth);

static bool parse_operand(struct condition *condition, int depth)
{
    if (depth > MOST_NESTING)
        return fail(condition, "less nesting");
    if (take(condition, "!"))
        return !parse_operand(condition, depth + 1);
    if (!take(condition, "("))
        return parse_name(condition);

    const bool holds = parse_any(condition, depth + 1);
    return take(condition, ")") ? holds : fail(condition, "')'");
}

static bool parse_all(struct condition *condition, int depth)
{
    bool holds = parse_operand(condition, depth);
    while (take(condition, "&&"))
        holds &= parse_operand(condition, depth);
    return holds;
}

static bool parse_any(struct condition *condition, int depth)
{
    bool holds = parse_all(condition, depth);
    while (take(condition, "||"))
        holds |= parse_all(condition, depth);
    return holds;
}

bool condition_holds(struct fields *value, struct load *load)
{
    struct condition condition = {.value = value,
                                  .options = &load->build->pack->options,
                                  .advice_given = &load->build->advice_given};
    const bool holds = parse_any(&condition, 0);
    if (value->rest.length > 0)
        fail(&condition, "'&&' or '||'");
    return holds || value->failed;
}
