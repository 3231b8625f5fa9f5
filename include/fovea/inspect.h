/* Looking inside a pipeline, for tools. A client that only draws needs none of this. */
#ifndef FOVEA_INSPECT_H
#define FOVEA_INSPECT_H

#include <fovea/pipeline.h>

typedef enum fv_format {
    FV_FORMAT_TEXT,
    FV_FORMAT_JSON,
    FV_FORMAT_DOT,
} fv_format;

/* Describes the programs, frame plan, buffers and options. The caller frees it with fv_free.
 * Returns NULL when memory runs out. */
FV_API char *fv_pipeline_describe(const fv_pipeline *pipeline, fv_format format);

typedef enum fv_stage_kind {
    FV_STAGE_VERTEX,
    FV_STAGE_TESS_CONTROL,
    FV_STAGE_TESS_EVALUATION,
    FV_STAGE_GEOMETRY,
    FV_STAGE_FRAGMENT,
    FV_STAGE_COMPUTE,
} fv_stage_kind;

/* One stage as the driver gets it. The pipeline owns it. */
typedef struct fv_stage {
    const char *program;   /* unique in the pipeline, and safe as a file name */
    const char *extension; /* "vsh", "fsh" and so on */
    fv_stage_kind kind;
    const char *glsl; /* core profile, with all macros expanded */
    bool built_in;    /* it is Fovea's own, in place of a program that the pack lacks */
} fv_stage;

/* Lists all stages, with those of one program together. Returns NULL past the end. */
FV_API const fv_stage *fv_pipeline_stage(const fv_pipeline *pipeline, size_t index);

#endif
