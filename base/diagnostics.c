#include "base/diagnostics.h"

#include "base/map.h"
#include "base/vec.h"

#include <stdlib.h>

enum {
    LONGEST_QUOTE = 4096,  /* a longer line is not quoted at all */
    MOST_OF_A_KIND = 2000, /* a flood of one problem must not hide the others, or fill memory */
};

#define PROBLEM DEFINE_PROBLEM
#include "base/problems.def"
#undef PROBLEM

static const fv_diagnostic OUT_OF_MEMORY = {
    .severity = FV_ERROR,
    .code = "out-of-memory",
    .message = "out of memory",
    .file = "",
    .source_line = "",
    .program = "",
};

struct entry {
    fv_diagnostic diagnostic;
    struct map programs;
};

struct fv_diagnostics {
    pthread_mutex_t lock;
    struct arena *arena; /* made by the first report */
    VEC(struct entry *) entries;
    struct map by_identity;
    struct map count_by_code;
    struct strbuf identity;
    bool sorted;
    bool out_of_memory;
};

struct submission {
    fv_diagnostics *list;
    const char *program;
    const struct problem *problem;
    struct location where;
    const char *format;
    va_list arguments;
};

fv_diagnostics *fv_diagnostics_create(void)
{
    fv_diagnostics *diagnostics = calloc(1, sizeof *diagnostics);
    if (diagnostics)
        pthread_mutex_init(&diagnostics->lock, NULL);
    return diagnostics;
}

void fv_diagnostics_destroy(fv_diagnostics *diagnostics)
{
    if (!diagnostics)
        return;

    arena_destroy(diagnostics->arena);
    pthread_mutex_destroy(&diagnostics->lock);
    free(diagnostics);
}

void fv_diagnostics_clear(fv_diagnostics *diagnostics)
{
    if (!diagnostics)
        return;

    const size_t start = offsetof(fv_diagnostics, arena);
    pthread_mutex_lock(&diagnostics->lock);
    arena_destroy(diagnostics->arena);
    memset((char *)diagnostics + start, 0, sizeof *diagnostics - start);
    pthread_mutex_unlock(&diagnostics->lock);
}

size_t fv_diagnostics_count(fv_diagnostics *diagnostics, fv_severity at_least)
{
    if (!diagnostics)
        return 0;

    pthread_mutex_lock(&diagnostics->lock);
    size_t count = diagnostics->out_of_memory;
    for (size_t i = 0; i < diagnostics->entries.count; i++)
        count += diagnostics->entries.items[i]->diagnostic.severity >= at_least;
    pthread_mutex_unlock(&diagnostics->lock);
    return count;
}

static int compare_entries(const void *first, const void *second)
{
    const fv_diagnostic *a = &(*(struct entry *const *)first)->diagnostic;
    const fv_diagnostic *b = &(*(struct entry *const *)second)->diagnostic;

    const int by_file = strcmp(a->file, b->file);
    if (by_file != 0)
        return by_file;
    if (a->line != b->line)
        return a->line < b->line ? -1 : 1;
    if (a->column != b->column)
        return a->column < b->column ? -1 : 1;
    const int by_code = strcmp(a->code, b->code);
    return by_code != 0 ? by_code : strcmp(a->message, b->message);
}

const fv_diagnostic *fv_diagnostics_get(fv_diagnostics *diagnostics, size_t index)
{
    if (!diagnostics)
        return NULL;

    pthread_mutex_lock(&diagnostics->lock);
    const size_t count = diagnostics->entries.count;
    if (!diagnostics->sorted && count > 0)
        qsort(diagnostics->entries.items, count, sizeof(struct entry *), compare_entries);
    diagnostics->sorted = true;

    const fv_diagnostic *found = NULL;
    if (index < count)
        found = &diagnostics->entries.items[index]->diagnostic;
    else if (index == count && diagnostics->out_of_memory)
        found = &OUT_OF_MEMORY;
    pthread_mutex_unlock(&diagnostics->lock);
    return found;
}

static struct str quote_line(const struct location *where)
{
    struct str rest = where->file_text;
    struct str line = {0};
    for (int i = 0; i < where->line; i++) {
        if (!str_take_field(&rest, '\n', &line))
            break;
    }
    return line.length <= LONGEST_QUOTE ? line : STR("");
}

static const fv_include *copy_includes(struct arena *arena, const fv_include *include)
{
    const fv_include *first = NULL;
    for (const fv_include **link = &first; include; include = include->from) {
        fv_include *copy = NEW(arena, fv_include);
        copy->file = str_copy(arena, str_from(include->file));
        copy->line = include->line;
        *link = copy;
        link = &copy->from;
    }
    return first;
}

static bool has_room_for(fv_diagnostics *list, const struct problem *problem)
{
    int *count = map_get(&list->count_by_code, str_from(problem->code));
    if (!count) {
        count = NEW(list->arena, int);
        map_put(list->arena, &list->count_by_code, str_from(problem->code), count);
    }
    if (*count == MOST_OF_A_KIND)
        return false;

    ++*count;
    return true;
}

static struct entry *add_entry(const struct submission *submission, size_t message_start)
{
    fv_diagnostics *list = submission->list;
    const struct location *where = &submission->where;
    const char *identity = str_copy(list->arena, strbuf_text(&list->identity));

    struct entry *entry = NEW(list->arena, struct entry);
    entry->diagnostic = (fv_diagnostic){
        .severity = submission->problem->severity,
        .code = submission->problem->code,
        .message = identity + message_start,
        .file = str_copy(list->arena, str_from(where->file)),
        .line = where->line,
        .column = where->column,
        .source_line = str_copy(list->arena, quote_line(where)),
        .included_from = copy_includes(list->arena, where->included_from),
        .program = "",
    };
    map_put(list->arena, &list->by_identity, str_from(identity), entry);
    VEC_PUSH(list->arena, &list->entries, entry);
    list->sorted = false;
    return entry;
}

/* Programs report in any order, so the entry speaks for the one whose name sorts first. */
static void add_program(struct entry *entry, const struct submission *submission)
{
    struct arena *arena = submission->list->arena;
    fv_diagnostic *diagnostic = &entry->diagnostic;
    if (!submission->program || map_get(&entry->programs, str_from(submission->program)))
        return;

    char *program = str_copy(arena, str_from(submission->program));
    map_put(arena, &entry->programs, str_from(program), program);
    if (diagnostic->program_count++ > 0) {
        if (strcmp(program, diagnostic->program) > 0)
            return;
        diagnostic->included_from = copy_includes(arena, submission->where.included_from);
    }
    diagnostic->program = program;
}

static void submit(void *context)
{
    struct submission *submission = context;
    fv_diagnostics *list = submission->list;
    const struct location *where = &submission->where;
    if (!list->arena)
        list->identity.arena = list->arena = arena_create();
    if (!list->arena)
        out_of_memory();

    list->identity.length = 0;
    strbuf_printf(&list->identity, "%s:%d:%d:%s:", where->file ? where->file : "", where->line,
                  where->column, submission->problem->code);
    const size_t message_start = list->identity.length;
    strbuf_vprintf(&list->identity, submission->format, submission->arguments);

    struct entry *entry = map_get(&list->by_identity, strbuf_text(&list->identity));
    if (!entry && has_room_for(list, submission->problem))
        entry = add_entry(submission, message_start);
    if (entry)
        add_program(entry, submission);
}

void vreport(struct reporter *reporter, const struct problem *problem, struct location where,
             const char *format, va_list arguments)
{
    fv_diagnostics *list = reporter->diagnostics;
    reporter->errors += problem->severity == FV_ERROR;
    if (!list)
        return;

    struct submission submission = {
        .list = list,
        .program = reporter->program,
        .problem = problem,
        .where = where,
        .format = format,
    };
    va_copy(submission.arguments, arguments);
    pthread_mutex_lock(&list->lock);
    if (!guard(submit, &submission)) {
        list->out_of_memory = true;
        reporter->errors++;
    }
    pthread_mutex_unlock(&list->lock);
    va_end(submission.arguments);
}

void report(struct reporter *reporter, const struct problem *problem, struct location where,
            const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    vreport(reporter, problem, where, format, arguments);
    va_end(arguments);
}

bool guard_reporting(fv_diagnostics *diagnostics, void (*work)(void *), void *context)
{
    if (guard(work, context))
        return true;

    if (diagnostics) {
        pthread_mutex_lock(&diagnostics->lock);
        diagnostics->out_of_memory = true;
        pthread_mutex_unlock(&diagnostics->lock);
    }
    return false;
}
