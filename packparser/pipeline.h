/* What stands behind an fv_pipeline. */
#ifndef PACKPARSER_PIPELINE_H
#define PACKPARSER_PIPELINE_H

#include "packparser/plan/plan.h"
#include "packparser/table.h"

#include <fovea/inspect.h>

struct listed_stage {
    fv_stage stage;
    const struct plan_program *program;
};

struct fv_pipeline {
    struct arena *arena; /* holds the pipeline itself too */
    const struct program_table *table;
    const struct plan *plan;
    VEC(struct listed_stage) stages;
};

/* fv_pipeline_build, for any driver. */
fv_pipeline *pipeline_build(fv_pack *pack, const fv_pipeline_desc *desc,
                            const struct driver *driver, fv_diagnostics *diagnostics);

#endif
