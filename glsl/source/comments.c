/* Finds what comments say to the loader. Iris searches the preprocessed text for these without
 * knowing what a comment is, and its rules are kept here. */
#include "glsl/source/lexer.h"

/* The comments of ShadersMod, which OptiFine still reads, and the consts that replaced them. */
static const struct old_comment {
    const char *word;
    const char *type;
    const char *name;
} OLD_COMMENTS[] = {
    {"SHADOWRES", "int", "shadowMapResolution"}, {"SHADOWFOV", "float", "shadowMapFov"},
    {"SHADOWHPL", "float", "shadowDistance"},    {"WETNESSHL", "float", "wetnessHalflife"},
    {"DRYNESSHL", "float", "drynessHalflife"},   {"GAUX4FORMAT", "int", "gaux4Format"},
};

static void add(struct arena *arena, struct source_file *file, const char *at,
                struct glsl_directive directive)
{
    const struct segment segment = {
        .kind = SEGMENT_COMMENT,
        .offset = (uint32_t)(at - file->text.data),
        .directive = arena_copy(arena, &directive, 1, sizeof directive),
    };
    VEC_PUSH(arena, &file->segments, segment);
}

/* Returns the length of the text if the word is not in it. */
static size_t find_last(struct str text, struct str word)
{
    size_t last = text.length;
    for (size_t from = 0; from < text.length; from = last + word.length) {
        const char *found = str_find(str_slice(text, from, SIZE_MAX), word);
        if (!found)
            break;
        last = (size_t)(found - text.data);
    }
    return last;
}

static struct str leading_numbers(struct str text)
{
    size_t length = 0;
    while (length < text.length && (is_decimal_digit(text.data[length]) ||
                                    text.data[length] == ',' || text.data[length] == ' '))
        length++;
    return str_trim(str_slice(text, 0, length));
}

/* The game sees a list only straight after a comment's opening, even one in a line comment. */
static void scan_targets(struct arena *arena, struct source_file *file, struct str comment,
                         struct str word, enum glsl_directive_kind kind)
{
    const size_t start = find_last(comment, word);
    if (start == comment.length)
        return;

    struct glsl_directive directive = {.kind = kind, .in_comment = true};
    struct str after = str_slice(comment, start + word.length, comment.length);
    const char *end = str_find(after, STR("*/"));
    if (end && str_ends_with(str_trim(str_slice(comment, 0, start)), "/*") &&
        str_take_prefix(&after, ":")) {
        directive.value = str_trim(str_slice(after, 0, (size_t)(end - after.data)));
    } else {
        after = str_trim(after);
        directive.unseen = true;
        directive.value = str_take_prefix(&after, ":") ? leading_numbers(after) : STR("");
        if (directive.value.length == 0)
            return;
    }
    add(arena, file, comment.data + start, directive);
}

static void scan_const(struct arena *arena, struct source_file *file, struct str line, bool unseen)
{
    line = str_trim(line);
    const char *start = line.data;
    if (!str_starts_with(line, "const") || !str_contains(line, ";"))
        return;

    struct glsl_directive directive = {
        .kind = GLSL_DIRECTIVE_CONST, .in_comment = true, .unseen = unseen};
    struct str value;
    struct str declaration;
    struct str keyword;
    str_take_field(&line, ';', &value);
    str_take_field(&value, '=', &declaration);
    directive.value = str_trim(value);
    if (str_take_word(&declaration, &keyword) && str_is(keyword, "const") &&
        str_take_word(&declaration, &directive.type) &&
        str_take_word(&declaration, &directive.name) && str_trim(declaration).length == 0 &&
        directive.value.length > 0)
        add(arena, file, start, directive);
}

/* The comment, of either kind, holds WORD:VALUE and nothing else. */
static void scan_old_comment(struct arena *arena, struct source_file *file, struct str comment)
{
    struct str text = str_slice(comment, 2, SIZE_MAX);
    str_take_suffix(&text, "*/");
    text = str_trim(text);

    for (size_t i = 0; i < COUNT_OF(OLD_COMMENTS); i++) {
        const struct old_comment *row = &OLD_COMMENTS[i];
        struct glsl_directive directive = {.kind = GLSL_DIRECTIVE_OLD_COMMENT, .in_comment = true};
        struct str rest = text;
        if (!str_take_prefix(&rest, row->word) || !str_take_prefix(&rest, ":") ||
            !str_take_word(&rest, &directive.value) || str_trim(rest).length > 0)
            continue;

        directive.type = str_from(row->type);
        directive.name = str_from(row->name);
        add(arena, file, text.data, directive);
    }
}

void glsl_scan_comment(struct arena *arena, struct source_file *file, struct str comment)
{
    scan_targets(arena, file, comment, STR("DRAWBUFFERS"), GLSL_DIRECTIVE_DRAWBUFFERS);
    scan_targets(arena, file, comment, STR("RENDERTARGETS"), GLSL_DIRECTIVE_RENDERTARGETS);
    scan_old_comment(arena, file, comment);
    if (!str_take_prefix(&comment, "/*"))
        return;

    /* The game wants `const` first on its line, so it misses one on the line that opens. */
    struct str line;
    for (bool first = true; str_take_field(&comment, '\n', &line); first = false)
        scan_const(arena, file, line, first);
}
