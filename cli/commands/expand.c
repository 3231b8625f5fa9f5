/* fovea expand */
#include "cli/commands/commands.h"
#include "cli/open_pack.h"
#include "cli/output_file.h"
#include "cli/terminal.h"

#include <stdlib.h>
#include <string.h>

static bool write_stages(const fv_pipeline *pipeline, const char *folder)
{
    bool written = make_folders(folder);
    const fv_stage *stage;
    for (size_t i = 0; written && (stage = fv_pipeline_stage(pipeline, i)); i++) {
        char *path = text_format("%s/%s.%s", folder, stage->program, stage->extension);
        written = write_file(path, stage->glsl, strlen(stage->glsl));
        free(path);
    }
    return written;
}

enum exit_status command_expand(const struct arguments *arguments, fv_diagnostics *diagnostics)
{
    fv_pipeline *pipeline;
    const enum exit_status status = open_pipeline(arguments, diagnostics, &pipeline);
    if (status != EXIT_FINE)
        return status;

    const bool written = write_stages(pipeline, arguments->output);
    fv_pipeline_destroy(pipeline);
    return written ? EXIT_FINE : EXIT_BAD_PACK;
}
