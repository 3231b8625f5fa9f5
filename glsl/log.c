/* Takes a compiler's messages about printed text back to the pack's own lines and names. */
#include "glsl/printer.h"

struct log_entry {
    int line; /* of the printed text */
    struct str message;
};

static struct str printed_line(const struct glsl_stage *stage, int number)
{
    struct str text = stage->text;
    struct str line = str_slice(text, 0, 0);
    for (int i = 0; i < number && text.length > 0; i++)
        str_take_field(&text, '\n', &line);
    return line;
}

/* How many marks lie at or before the offset. */
static size_t count_marks(const struct glsl_source_map *map, size_t offset)
{
    size_t low = 0;
    for (size_t high = map->mark_count; low < high;) {
        const size_t middle = low + (high - low) / 2;
        if (map->marks[middle].offset <= offset)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}

static struct location locate_in(const struct glsl_stage *stage, struct str line, size_t column)
{
    const struct glsl_source_map *map = stage->map;
    const size_t start = (size_t)(line.data - stage->text.data);
    size_t count = count_marks(map, start + (column < line.length ? column : line.length));

    const bool has_own_mark = count > 0 && map->marks[count - 1].offset >= start;
    if (!has_own_mark && count < map->mark_count && map->marks[count].offset < start + line.length)
        count++;
    if (count == 0)
        return (struct location){.file = stage->path};
    return places_locate(map->places, map->marks[count - 1].place);
}

struct location glsl_stage_locate(const struct glsl_stage *stage, int line, int column)
{
    return locate_in(stage, printed_line(stage, line), column > 0 ? (size_t)column - 1 : 0);
}

static bool take_number(struct str *text, int *number)
{
    size_t length = 0;
    while (length < text->length && is_decimal_digit(text->data[length]))
        length++;

    int64_t value;
    if (!str_to_integer(str_slice(*text, 0, length), &value) || value > INT32_MAX)
        return false;
    *number = (int)value;
    *text = str_slice(*text, length, text->length);
    return true;
}

static void skip_separator(struct str *text)
{
    *text = str_trim(*text);
    str_take_prefix(text, ":");
    *text = str_trim(*text);
}

/* Mesa says "0:12(5): error: ...", NVIDIA "0(12) : error C1008: ...", and glslang, AMD and Intel
 * "ERROR: 0:12: ...". */
static bool read_entry(struct str text, struct log_entry *entry)
{
    const bool is_error = str_take_prefix(&text, "ERROR: ");
    int ignored;
    if (!take_number(&text, &ignored) ||
        !(str_take_prefix(&text, ":") || str_take_prefix(&text, "(")) ||
        !take_number(&text, &entry->line))
        return false;

    if (str_take_prefix(&text, "(") || str_take_prefix(&text, ":"))
        take_number(&text, &ignored);
    str_take_prefix(&text, ")");
    skip_separator(&text);
    if (!is_error) {
        struct str severity;
        str_take_field(&text, ':', &severity);
        if (!str_contains(severity, "error"))
            return false;
    }

    str_take_prefix(&text, "'' :");
    entry->message = str_trim(text);
    return !str_contains(text, "compilation terminated");
}

static struct str first_quoted(struct str message)
{
    for (size_t start = 0; start < message.length; start++) {
        if (!message.data[start] || !strchr("`'\"", message.data[start]))
            continue;

        size_t end = start + 1;
        while (end < message.length && !strchr("`'\"(", message.data[end]))
            end++;
        return str_slice(message, start + 1, end);
    }
    return STR("");
}

/* Compilers count columns in ways of their own, but most quote the token that they mean. */
static size_t find_column(struct str line, struct str token)
{
    for (size_t at = 0; token.length > 0 && at < line.length;) {
        const struct str rest = str_slice(line, at, line.length);
        const size_t length = glsl_token_length(rest);
        if (str_equal(str_slice(rest, 0, length), token))
            return at;
        at += length;
    }
    return 0;
}

static bool take_printed_prefix(struct str *text, struct strbuf *restored)
{
    int number;
    if (str_take_prefix(text, BLOCK_PREFIX)) {
        take_number(text, &number);
        str_take_prefix(text, ".");
        return true;
    }
    if (str_take_prefix(text, "fv_FragData")) {
        strbuf_add(restored, STR("gl_FragData"));
        if (take_number(text, &number))
            strbuf_printf(restored, "[%d]", number);
        return true;
    }
    return str_take_prefix(text, RENAMED_PREFIX) || str_take_prefix(text, CALLED_PREFIX);
}

static struct str restore_names(struct arena *arena, struct str message)
{
    struct strbuf restored = {.arena = arena};
    while (message.length > 0) {
        if (take_printed_prefix(&message, &restored) || message.length == 0)
            continue;

        const size_t length = glsl_token_length(message);
        strbuf_add(&restored, str_slice(message, 0, length));
        message = str_slice(message, length, message.length);
    }
    return strbuf_text(&restored);
}

struct log_report {
    const struct glsl_stage *stage;
    struct str log;
    struct reporter *reporter;
    struct arena *arena;
};

static void report_entries(void *context)
{
    const struct log_report *job = context;
    struct str rest = job->log;
    int reported = 0;
    int last_line = 0;

    for (struct str text; reported < MOST_LOG_ERRORS && str_take_field(&rest, '\n', &text);) {
        /* A further error on the same line is nearly always the echo of the first. */
        struct log_entry entry;
        if (!read_entry(str_trim(text), &entry) || (reported > 0 && entry.line == last_line))
            continue;

        const struct str line = printed_line(job->stage, entry.line);
        const struct location where =
            locate_in(job->stage, line, find_column(line, first_quoted(entry.message)));
        const struct str message = restore_names(job->arena, entry.message);
        report(job->reporter, &PROBLEM_GLSL_COMPILE, where, "%.*s", STR_ARG(message));
        last_line = entry.line;
        reported++;
    }
    if (reported > 0)
        return;

    struct str whole = restore_names(job->arena, str_trim(job->log));
    if (whole.length == 0)
        whole = STR("the compiler refuses this stage, and gives no reason");
    report(job->reporter, &PROBLEM_GLSL_COMPILE, (struct location){.file = job->stage->path},
           "%.*s", STR_ARG(whole));
}

void glsl_stage_report_log(const struct glsl_stage *stage, struct str log,
                           struct reporter *reporter)
{
    struct log_report job = {stage, log, reporter, arena_create()};
    if (!job.arena || !guard(report_entries, &job))
        report(reporter, &PROBLEM_OUT_OF_MEMORY, (struct location){.file = stage->path},
               "memory ran out while reading the compiler's log");
    arena_destroy(job.arena);
}
