/* fovea inspect */
#include "cli/commands/commands.h"
#include "cli/open_pack.h"
#include "cli/terminal.h"

#include <string.h>

static fv_format format_named(const char *name)
{
    if (name && strcmp(name, "json") == 0)
        return FV_FORMAT_JSON;
    return name && strcmp(name, "dot") == 0 ? FV_FORMAT_DOT : FV_FORMAT_TEXT;
}

enum exit_status command_inspect(const struct arguments *arguments, fv_diagnostics *diagnostics)
{
    fv_pipeline *pipeline;
    const enum exit_status status = open_pipeline(arguments, diagnostics, &pipeline);
    if (status != EXIT_FINE)
        return status;

    char *text = must(fv_pipeline_describe(pipeline, format_named(arguments->format)));
    print_harmless(stdout, text, true);
    fv_free(text);
    fv_pipeline_destroy(pipeline);
    return EXIT_FINE;
}
