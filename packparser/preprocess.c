#include "packparser/preprocess.h"

#include "base/text.h"
#include "glsl/problems.h"

enum {
    MOST_SKIPPED_LINES = 16 /* each costs another run over the file */
};

static const fv_diagnostic *find_malformed_line(fv_diagnostics *diagnostics)
{
    const fv_diagnostic *found;
    for (size_t i = 0; (found = fv_diagnostics_get(diagnostics, i)); i++) {
        if (found->severity == FV_ERROR && found->line > 0 &&
            strcmp(found->code, PROBLEM_GLSL_PREPROCESSOR.code) == 0)
            break;
    }
    return found;
}

/* A conditional has to stay one, for its #else and #endif. An #elif that is refused a second time
 * has no #if. */
static const char *replacement_for(struct str line)
{
    struct str rest = str_trim(line);
    if (str_is(rest, "#elif 0") || !str_take_prefix(&rest, "#"))
        return "";

    rest = str_trim(rest);
    const struct str word = text_take_name(&rest);
    return str_is(word, "elif") ? "#elif 0" : str_starts_with(word, "if") ? "#if 0" : "";
}

static struct str skip_line(struct arena *arena, struct str text, int number)
{
    struct strbuf edited = {.arena = arena};
    struct str line;
    for (int i = 1; str_take_field(&text, '\n', &line); i++) {
        strbuf_add(&edited, i == number ? str_from(replacement_for(line)) : line);
        strbuf_add_char(&edited, '\n');
    }
    return strbuf_text(&edited);
}

static bool is_any(void *context, const fv_diagnostic *diagnostic)
{
    (void)context, (void)diagnostic;
    return true;
}

static void pass_on(struct reporter *reporter, const struct reporter *trial)
{
    reporter->errors += trial->errors;
    reporter->reports += trial->reports;
    if (reporter->diagnostics)
        diagnostics_merge(reporter->diagnostics, trial->diagnostics, NULL, is_any, NULL);
}

glsl_lines preprocess_forgivingly(struct arena *arena, const struct glsl_macros *macros,
                                  const char *path, struct str text, struct reporter *reporter)
{
    struct problem forgiven = PROBLEM_GLSL_PREPROCESSOR;
    forgiven.severity = FV_WARNING;

    struct location where = {.file = path, .file_text = text};
    for (int skipped = 0;; skipped++) {
        struct reporter trial = {.diagnostics = diagnostics_scratch(arena)};
        const glsl_lines lines = glsl_preprocess_properties(arena, macros, path, text, &trial);
        const fv_diagnostic *fault = find_malformed_line(trial.diagnostics);
        if (!fault || skipped == MOST_SKIPPED_LINES) {
            pass_on(reporter, &trial);
            return lines;
        }

        where.line = fault->line;
        where.column = fault->column;
        report(reporter, &forgiven, where, "%s, so this line is skipped", fault->message);
        text = skip_line(arena, text, fault->line);
    }
}
