/* fovea check */
#include "cli/commands.h"
#include "cli/open_pack.h"
#include "cli/report.h"

#include <string.h>

static void check_dimensions(fv_pack *pack, const struct arguments *arguments,
                             fv_diagnostics *diagnostics)
{
    fv_pipeline_desc desc = pipeline_desc(arguments);
    if (desc.dimension) {
        fv_pipeline_destroy(fv_pipeline_build(pack, &desc, diagnostics));
        return;
    }
    for (size_t i = 0; (desc.dimension = fv_pack_dimension(pack, i)); i++)
        fv_pipeline_destroy(fv_pipeline_build(pack, &desc, diagnostics));
}

enum exit_status command_check(const struct arguments *arguments, fv_diagnostics *diagnostics)
{
    fv_pack *pack;
    const enum exit_status opened = open_pack(arguments, diagnostics, &pack);
    if (opened == EXIT_BAD_USAGE)
        return opened;
    if (opened == EXIT_FINE) {
        check_dimensions(pack, arguments, diagnostics);
        fv_pack_close(pack);
    }

    const size_t errors = fv_diagnostics_count(diagnostics, FV_ERROR);
    const size_t warnings = fv_diagnostics_count(diagnostics, FV_WARNING) - errors;
    if (arguments->format && strcmp(arguments->format, "json") == 0)
        report_as_json(stdout, diagnostics);
    else
        report_as_text(stdout, diagnostics, FV_NOTE);

    fflush(stdout);
    fprintf(stderr, "%zu error%s, %zu warning%s\n", errors, errors == 1 ? "" : "s", warnings,
            warnings == 1 ? "" : "s");
    fv_diagnostics_clear(diagnostics);
    return errors > 0 ? EXIT_BAD_PACK : EXIT_FINE;
}
