#include "cli/report.h"

#include "cli/terminal.h"

#include <cjson/cJSON.h>
#include <stdlib.h>

static const char *const SEVERITIES[] = {
    [FV_NOTE] = "note",
    [FV_WARNING] = "warning",
    [FV_ERROR] = "error",
};

static void print_place(FILE *stream, const fv_diagnostic *diagnostic)
{
    print_harmless(stream, *diagnostic->file ? diagnostic->file : "fovea", false);
    if (diagnostic->line > 0)
        fprintf(stream, ":%d", diagnostic->line);
    if (diagnostic->line > 0 && diagnostic->column > 0)
        fprintf(stream, ":%d", diagnostic->column);
}

static void print_source(FILE *stream, const fv_diagnostic *diagnostic)
{
    const char *line = diagnostic->source_line;
    if (!*line)
        return;

    fprintf(stream, "%5d | ", diagnostic->line);
    print_harmless(stream, line, false);
    fputc('\n', stream);
    if (diagnostic->column == 0)
        return;

    /* The caret's line repeats the tabs, and has a space for each other character. */
    fputs("      | ", stream);
    for (int i = 0; i + 1 < diagnostic->column && line[i]; i++) {
        if ((line[i] & 0xC0) != 0x80)
            fputc(line[i] == '\t' ? '\t' : ' ', stream);
    }
    fputs("^\n", stream);
}

static void print_diagnostic(FILE *stream, const fv_diagnostic *diagnostic)
{
    print_place(stream, diagnostic);
    fprintf(stream, ": %s: ", SEVERITIES[diagnostic->severity]);
    print_harmless(stream, diagnostic->message, false);
    fprintf(stream, " [%s]\n", diagnostic->code);
    print_source(stream, diagnostic);

    for (const fv_include *include = diagnostic->included_from; include; include = include->from) {
        fputs("      included from ", stream);
        print_harmless(stream, include->file, false);
        fprintf(stream, ":%d\n", include->line);
    }
    if (diagnostic->program_count > 1)
        fprintf(stream, "      in %d programs\n", diagnostic->program_count);
}

void report_as_text(FILE *stream, fv_diagnostics *diagnostics, fv_severity at_least)
{
    const fv_diagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = fv_diagnostics_get(diagnostics, i)); i++) {
        if (diagnostic->severity >= at_least)
            print_diagnostic(stream, diagnostic);
    }
}

static void add_text(cJSON *object, const char *key, const char *text)
{
    char *harmless = text_harmless(text, true);
    must(cJSON_AddStringToObject(object, key, harmless));
    free(harmless);
}

void report_as_json(FILE *stream, fv_diagnostics *diagnostics)
{
    cJSON *root = must(cJSON_CreateObject());
    cJSON *list = must(cJSON_AddArrayToObject(root, "diagnostics"));

    const fv_diagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = fv_diagnostics_get(diagnostics, i)); i++) {
        cJSON *entry = must(cJSON_CreateObject());
        cJSON_AddItemToArray(list, entry);
        add_text(entry, "severity", SEVERITIES[diagnostic->severity]);
        add_text(entry, "code", diagnostic->code);
        add_text(entry, "file", diagnostic->file);
        must(cJSON_AddNumberToObject(entry, "line", diagnostic->line));
        must(cJSON_AddNumberToObject(entry, "column", diagnostic->column));
        add_text(entry, "message", diagnostic->message);
    }

    char *text = must(cJSON_Print(root));
    fprintf(stream, "%s\n", text);
    cJSON_free(text);
    cJSON_Delete(root);
}
