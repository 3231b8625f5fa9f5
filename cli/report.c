#include "cli/report.h"

#include "cli/terminal.h"

#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#define BOLD "1"
#define FAINT "2"
#define CARET "1;32"
#define PLAIN "0"
#define CUT "..."

enum {
    WIDEST_QUOTE = 120, /* in bytes */
    MOST_SETTINGS_SHOWN = 4,
};

static const struct {
    const char *name;
    const char *color;
} SEVERITIES[] = {
    [FV_NOTE] = {"note", "1;36"},
    [FV_WARNING] = {"warning", "1;33"},
    [FV_ERROR] = {"error", "1;31"},
};

struct page {
    FILE *stream;
    bool has_color;
};

const char *severity_name(fv_severity severity)
{
    return SEVERITIES[severity].name;
}

bool stream_is_terminal(FILE *stream)
{
    const char *kind = getenv("TERM");
    return isatty(fileno(stream)) && !(kind && strcmp(kind, "dumb") == 0);
}

static void set_style(const struct page *page, const char *style)
{
    if (page->has_color)
        fprintf(page->stream, "\033[%sm", style);
}

static void print_styled(const struct page *page, const char *style, const char *text)
{
    set_style(page, style);
    print_harmless(page->stream, text, false);
    set_style(page, PLAIN);
}

static void print_heading(const struct page *page, const fv_diagnostic *diagnostic)
{
    FILE *stream = page->stream;
    set_style(page, BOLD);
    print_harmless(stream, *diagnostic->file ? diagnostic->file : "fovea", false);
    if (diagnostic->line > 0)
        fprintf(stream, ":%d", diagnostic->line);
    if (diagnostic->line > 0 && diagnostic->column > 0)
        fprintf(stream, ":%d", diagnostic->column);
    fputs(": ", stream);

    set_style(page, SEVERITIES[diagnostic->severity].color);
    fprintf(stream, "%s: ", severity_name(diagnostic->severity));
    set_style(page, PLAIN);
    print_styled(page, BOLD, diagnostic->message);
    fprintf(stream, " [%s]\n", diagnostic->code);
}

static bool continues_character(char byte)
{
    return (byte & 0xC0) == 0x80;
}

/* Repeats the tabs, and has a space for each other cell. Chinese, Japanese and Korean take two. */
static void print_blanks(FILE *stream, const char *text, size_t length)
{
    for (size_t i = 0; i < length; i++) {
        const unsigned char byte = (unsigned char)text[i];
        if (!continues_character(text[i]))
            fputs(byte == '\t' ? "\t" : byte >= 0xE3 && byte <= 0xED ? "  " : " ", stream);
    }
}

static void print_source(const struct page *page, const fv_diagnostic *diagnostic)
{
    FILE *stream = page->stream;
    const char *line = diagnostic->source_line;
    const size_t length = strlen(line);
    if (length == 0)
        return;

    size_t caret = diagnostic->column > 0 ? (size_t)diagnostic->column - 1 : 0;
    caret = caret < length ? caret : length;
    size_t start = length > WIDEST_QUOTE && caret > WIDEST_QUOTE / 2 ? caret - WIDEST_QUOTE / 2 : 0;
    size_t end = length - start > WIDEST_QUOTE ? start + WIDEST_QUOTE : length;
    while (start > 0 && continues_character(line[start]))
        start--;
    while (continues_character(line[end]))
        end++;

    char *window = text_format("%s%.*s%s", start > 0 ? CUT : "", (int)(end - start), line + start,
                               end < length ? CUT : "");
    const int margin = fprintf(stream, "%5d | ", diagnostic->line);
    print_harmless(stream, window, false);
    fputc('\n', stream);
    if (diagnostic->column > 0) {
        fprintf(stream, "%*s", margin, "| ");
        print_blanks(stream, window, caret - start + (start > 0 ? strlen(CUT) : 0));
        print_styled(page, CARET, "^");
        fputc('\n', stream);
    }
    free(window);
}

static void print_settings(const struct page *page, const fv_diagnostic *diagnostic)
{
    const int count = diagnostic->setting_count;
    for (int i = 0; i < count && i < MOST_SETTINGS_SHOWN; i++) {
        fputs(i == 0 ? "      with " : " or ", page->stream);
        print_styled(page, BOLD, diagnostic->settings[i]);
    }
    if (count > MOST_SETTINGS_SHOWN)
        fprintf(page->stream, " or %d more", count - MOST_SETTINGS_SHOWN);
    if (count > 0)
        fputc('\n', page->stream);
}

static void print_diagnostic(const struct page *page, const fv_diagnostic *diagnostic)
{
    print_heading(page, diagnostic);
    print_source(page, diagnostic);
    for (const fv_include *include = diagnostic->included_from; include; include = include->from) {
        char *link = text_format("      included from %s:%d", include->file, include->line);
        print_styled(page, FAINT, link);
        fputc('\n', page->stream);
        free(link);
    }
    if (diagnostic->program_count > 1)
        fprintf(page->stream, "      in %d programs\n", diagnostic->program_count);
    print_settings(page, diagnostic);
}

void report_as_text(FILE *stream, fv_diagnostics *diagnostics, fv_severity at_least)
{
    const char *no_color = getenv("NO_COLOR");
    const struct page page = {stream, stream_is_terminal(stream) && !(no_color && *no_color)};
    const fv_diagnostic *diagnostic;
    for (size_t i = 0; (diagnostic = fv_diagnostics_get(diagnostics, i)); i++) {
        if (diagnostic->severity >= at_least)
            print_diagnostic(&page, diagnostic);
    }
}
