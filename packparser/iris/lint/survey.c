#include "packparser/iris/lint/survey.h"

#include "base/text.h"
#include "packparser/iris/options/discovery.h"
#include "packparser/iris/table/table.h"

enum {
    MOST_ENTRIES_SURVEYED = 1 << 18 /* far above any real pack; it bounds the memory of a flood */
};

struct scanner {
    struct arena *arena;
    struct survey *survey;
    size_t entries;

    struct location line; /* with no column */
    const char *line_start;
    int depth; /* of conditionals */
    bool has_guard;
    bool in_comment;
    bool in_declaration;
    struct str tested;   /* by an #ifndef on the line before, outside any other conditional */
    const char *defined; /* where the name of this line's const is */
};

static bool has_room(struct scanner *scanner)
{
    return scanner->entries++ < MOST_ENTRIES_SURVEYED;
}

static struct location locate(const struct scanner *scanner, struct str word)
{
    struct location where = scanner->line;
    where.column = (int)(word.data - scanner->line_start) + 1;
    return where;
}

static bool is_conditional(const struct scanner *scanner)
{
    return scanner->depth > (scanner->has_guard ? 1 : 0);
}

static struct str take_next_name(struct str *text)
{
    *text = str_trim(*text);
    return text_take_name(text);
}

static void note_use(struct scanner *scanner, struct str word)
{
    struct word_use *use = map_get(&scanner->survey->uses, word);
    if (!use || use->where.file != scanner->line.file) {
        if (!has_room(scanner))
            return;
        const struct word_use added = {.where = locate(scanner, word), .next = use};
        use = arena_copy(scanner->arena, &added, 1, sizeof added);
        map_put(scanner->arena, &scanner->survey->uses, word, use);
    }
    use->conditional |= is_conditional(scanner);
}

static void note_const(struct scanner *scanner, struct str line)
{
    if (!str_is(take_next_name(&line), "const"))
        return;

    take_next_name(&line);
    const struct str name = take_next_name(&line);
    if (!str_starts_with(str_trim(line), "=") || !has_room(scanner))
        return;

    scanner->defined = name.data;
    VEC_PUSH(scanner->arena, &scanner->survey->consts,
             (struct surveyed_const){.name = name,
                                     .where = locate(scanner, name),
                                     .conditional = is_conditional(scanner)});
}

static void note_list(struct scanner *scanner, struct str comment)
{
    struct surveyed_list list = {.keyword = take_next_name(&comment)};
    if (!str_take_prefix(&comment, ":"))
        return;

    const bool has_digits = str_is(list.keyword, "DRAWBUFFERS");
    do {
        struct str numbers = take_next_name(&comment);
        for (size_t step = has_digits ? 1 : numbers.length; numbers.length > 0;) {
            int64_t buffer;
            if (str_to_integer(str_slice(numbers, 0, step), &buffer) && buffer < COLOR_BUFFER_COUNT)
                list.buffers |= UINT32_C(1) << buffer;
            numbers = str_slice(numbers, step, SIZE_MAX);
        }
        comment = str_trim(comment);
    } while (str_take_prefix(&comment, ","));

    list.where = locate(scanner, list.keyword);
    if (list.buffers != 0 && has_room(scanner))
        VEC_PUSH(scanner->arena, &scanner->survey->lists, list);
}

static void note_directive(struct scanner *scanner, struct str line)
{
    const struct str word = take_next_name(&line);
    const struct str operand = take_next_name(&line);
    if (str_is(word, "define") && scanner->tested.data && str_equal(operand, scanner->tested))
        scanner->has_guard = true;

    scanner->tested = scanner->depth == 0 && str_is(word, "ifndef") ? operand : (struct str){0};
    if (str_starts_with(word, "if"))
        scanner->depth++;
    if (str_is(word, "endif") && scanner->depth > 0)
        scanner->depth--;
    scanner->has_guard &= scanner->depth > 0;
}

static void skip_comment(struct scanner *scanner, struct str *rest)
{
    const char *end = str_find(*rest, STR("*/"));
    scanner->in_comment = !end;
    *rest = str_slice(*rest, end ? (size_t)(end - rest->data) + 2 : SIZE_MAX, SIZE_MAX);
}

/* gl_FragData[1] counts as a word of its own. */
static struct str with_index(struct str word, struct str rest)
{
    const bool is_indexed = str_is(word, "gl_FragData") && rest.length >= 3 &&
                            rest.data[0] == '[' && rest.data[2] == ']';
    return (struct str){word.data, word.length + (is_indexed ? 3 : 0)};
}

static void scan_word(struct scanner *scanner, struct str word)
{
    scanner->in_declaration |= str_is(word, "uniform") || str_is(word, "out");
    if (!scanner->in_declaration && word.data != scanner->defined && word.data[0] > '9')
        note_use(scanner, word);
}

static void scan_code(struct scanner *scanner, struct str *rest)
{
    const struct str word = text_take_name(rest);
    if (word.length > 0) {
        scan_word(scanner, with_index(word, *rest));
    } else if (rest->data[0] == '/' && str_take_prefix(rest, "/*")) {
        scanner->in_comment = true;
        note_list(scanner, *rest);
    } else {
        scanner->in_declaration &= rest->data[0] != ';' && rest->data[0] != ')';
        const bool ends_line = rest->data[0] == '/' && str_starts_with(*rest, "//");
        *rest = str_slice(*rest, ends_line ? SIZE_MAX : 1, SIZE_MAX);
    }
}

static void scan_line(struct scanner *scanner, struct str line)
{
    scanner->line_start = line.data;
    line = str_trim(line);
    note_const(scanner, line);
    if (!scanner->in_comment && str_take_prefix(&line, "#"))
        note_directive(scanner, line);

    while (line.length > 0)
        (scanner->in_comment ? skip_comment : scan_code)(scanner, &line);
}

struct survey survey_pack(struct arena *arena, const fv_pack *pack)
{
    struct survey survey = {0};
    struct scanner scanner = {0};
    for (size_t i = 0; i < files_count(pack->files); i++) {
        const struct pack_file *file = files_at(pack->files, i);
        struct str text;
        if (!options_cover(pack, file) ||
            !files_read_text(pack->files, file, &text, &(struct reporter){0}))
            continue;

        scanner = (struct scanner){.arena = arena,
                                   .survey = &survey,
                                   .entries = scanner.entries,
                                   .line = {.file = file->path, .file_text = text, .line = 1}};
        for (struct str line; str_take_field(&text, '\n', &line); scanner.line.line++)
            scan_line(&scanner, line);
    }
    return survey;
}
