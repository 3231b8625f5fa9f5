#include "test/packparser/linted.h"

#include <fovea/pipeline.h>

static const char *build_each_dimension(const struct file *files, bool lint)
{
    fv_diagnostics *diagnostics = fv_diagnostics_create();
    fv_pack *pack = fv_pack_open(&(fv_pack_desc){.path = scratch_folder(files)}, diagnostics);
    assert_non_null(pack);

    fv_pipeline_desc desc = {.lint = lint};
    for (size_t i = 0; (desc.dimension = fv_pack_dimension(pack, i)); i++)
        fv_pipeline_destroy(fv_pipeline_build(pack, &desc, diagnostics));
    fv_pack_close(pack);

    const char *text = diagnostics_text(diagnostics);
    fv_diagnostics_destroy(diagnostics);
    return text;
}

const char *linted(const struct file *files)
{
    return build_each_dimension(files, true);
}

const char *unlinted(const struct file *files)
{
    return build_each_dimension(files, false);
}
