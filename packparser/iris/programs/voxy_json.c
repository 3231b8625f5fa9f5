#include "packparser/iris/programs/voxy_json.h"

#include "packparser/iris/table/problems.h"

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

/* Voxy takes a backslash as it stands. */
static void add_string(struct strbuf *text, const struct glsl_word *open,
                       const struct glsl_word *close)
{
    const struct str contents = is_literal(open, close) ? text_between(open, close)
                                                        : join_between(text->arena, open, close);
    strbuf_add_char(text, '"');
    for (size_t i = 0; i < contents.length; i++) {
        if (contents.data[i] == '\\')
            strbuf_add_char(text, '\\');
        strbuf_add_char(text, contents.data[i]);
    }
    strbuf_add_char(text, '"');
}

/* The word that ends the string which `word` starts, or NULL. */
static const struct glsl_word *closing_quote(const struct glsl_word *word,
                                             const struct glsl_word *end)
{
    if (!str_is(word->text, "\""))
        return NULL;
    while (++word != end) {
        if (str_is(word->text, "\""))
            return word;
    }
    return NULL;
}

const struct json *voxy_json_parse(struct arena *arena, const glsl_words *words,
                                   struct reporter *reporter)
{
    struct strbuf text = {.arena = arena};
    json_origins origins = {0};
    const struct glsl_word *end = words->items + words->count;
    for (const struct glsl_word *word = words->items; word != end; word++) {
        VEC_PUSH(arena, &origins,
                 (struct json_origin){.offset = text.length, .where = word->where});

        const struct glsl_word *close = closing_quote(word, end);
        if (close)
            add_string(&text, word, close);
        else
            strbuf_add(&text, word->text);
        if (!str_is(word->text, "-"))
            strbuf_add_char(&text, ' ');
        word = close ? close : word;
    }

    struct json_parsing parsing = {
        .arena = arena, .reporter = reporter, .syntax = PROBLEM_BAD_VOXY, .needs_commas = true};
    return json_parse_assembled(&parsing, strbuf_text(&text), &origins);
}
