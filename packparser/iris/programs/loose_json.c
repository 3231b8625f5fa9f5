#include "packparser/iris/programs/loose_json.h"

#include "packparser/problems.h"

enum {
    DEEPEST_NESTING = 32
};

struct parser {
    struct arena *arena;
    struct reporter *reporter;
    const struct glsl_word *next;
    const struct glsl_word *end;
};

static bool fail(const struct parser *parser, const char *expected)
{
    if (parser->next == parser->end)
        report(parser->reporter, &PROBLEM_BAD_VOXY, parser->end[-1].where,
               "expected %s, but the file ends here", expected);
    else
        report(parser->reporter, &PROBLEM_BAD_VOXY, parser->next->where,
               "expected %s, found '%.*s'", expected, STR_ARG(parser->next->text));
    return false;
}

static bool take(struct parser *parser, const char *text)
{
    const bool found = parser->next != parser->end && str_is(parser->next->text, text);
    parser->next += found;
    return found;
}

static bool in_same_file(const struct glsl_word *a, const struct glsl_word *b)
{
    return a->where.file_text.data == b->where.file_text.data;
}

/* Iris's preprocessor sees a string only within a line, and expands no macros there. */
static bool is_literal(const struct glsl_word *open, const struct glsl_word *close)
{
    return in_same_file(open, close) && open->where.line == close->where.line &&
           open->where.column < close->where.column && !open->is_from_macro &&
           !close->is_from_macro;
}

static struct str text_between(const struct glsl_word *open, const struct glsl_word *close)
{
    struct str rest = open->where.file_text;
    struct str line = rest;
    for (int number = 0; number < open->where.line; number++)
        str_take_field(&rest, '\n', &line);
    return str_slice(line, (size_t)open->where.column, (size_t)close->where.column - 1);
}

static struct str join_between(struct arena *arena, const struct glsl_word *open,
                               const struct glsl_word *close)
{
    struct strbuf text = {.arena = arena};
    int line = open->where.line;
    for (const struct glsl_word *word = open + 1; word != close; word++) {
        for (; in_same_file(open, word) && line < word->where.line; line++)
            strbuf_add_char(&text, '\n');
        if (word->is_spaced)
            strbuf_add_char(&text, ' ');
        strbuf_add(&text, word->text);
    }
    return strbuf_text(&text);
}

static bool parse_string(struct parser *parser, struct json *value)
{
    const struct glsl_word *open = parser->next - 1;
    while (!take(parser, "\"")) {
        if (parser->next == parser->end) {
            report(parser->reporter, &PROBLEM_BAD_VOXY, open->where, "this string is never closed");
            return false;
        }
        parser->next++;
    }

    const struct glsl_word *close = parser->next - 1;
    value->text = is_literal(open, close) ? text_between(open, close)
                                          : join_between(parser->arena, open, close);
    return true;
}

static bool is_bare(const struct glsl_word *word)
{
    return word->text.length != 1 || !strchr("{}[],:\"", word->text.data[0]);
}

static bool parse_scalar(struct parser *parser, struct json *value, const char *expected)
{
    if (parser->next == parser->end)
        return fail(parser, expected);

    value->where = parser->next->where;
    if (take(parser, "\""))
        return parse_string(parser, value);

    const char *sign = take(parser, "-") ? "-" : "";
    if (parser->next == parser->end || !is_bare(parser->next))
        return fail(parser, expected);

    const struct str digits = parser->next++->text;
    value->text = str_from(str_format(parser->arena, "%s%.*s", sign, STR_ARG(digits)));
    return true;
}

static bool parse_key(struct parser *parser, struct json *member)
{
    struct json *key = NEW(parser->arena, struct json);
    member->key = key;
    return parse_scalar(parser, key, "a key") && (take(parser, ":") || fail(parser, "':'"));
}

static bool parse_value(struct parser *parser, struct json *value, int depth);

/* A comma may follow the last item, as it does once a conditional has left out the rest. */
static bool parse_items(struct parser *parser, struct json *list, int depth)
{
    const bool is_object = list->kind == JSON_OBJECT;
    const char *close = is_object ? "}" : "]";
    while (!take(parser, close)) {
        struct json item = {0};
        if ((is_object && !parse_key(parser, &item)) || !parse_value(parser, &item, depth + 1))
            return false;

        VEC_PUSH(parser->arena, &list->items, item);
        if (!take(parser, ","))
            return take(parser, close) || fail(parser, is_object ? "',' or '}'" : "',' or ']'");
    }
    return true;
}

static bool parse_value(struct parser *parser, struct json *value, int depth)
{
    const bool may_nest = depth < DEEPEST_NESTING;
    if (may_nest && take(parser, "{"))
        value->kind = JSON_OBJECT;
    else if (may_nest && take(parser, "["))
        value->kind = JSON_ARRAY;
    else
        return parse_scalar(parser, value, may_nest ? "a value" : "a value that nests no deeper");

    value->where = parser->next[-1].where;
    return parse_items(parser, value, depth);
}

const struct json *loose_json_parse(struct arena *arena, const glsl_words *words,
                                    struct reporter *reporter)
{
    struct parser parser = {arena, reporter, words->items, words->items + words->count};
    struct json *root = NEW(arena, struct json);
    const bool parsed = parse_value(&parser, root, 0) &&
                        (parser.next == parser.end || fail(&parser, "the end of the file"));
    return parsed ? root : NULL;
}
