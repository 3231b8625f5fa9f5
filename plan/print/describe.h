/* The three ways to print a pipeline, and the words that they share. */
#ifndef PLAN_PRINT_DESCRIBE_H
#define PLAN_PRINT_DESCRIBE_H

#include "packparser/api/pipeline.h"
#include "plan/access.h"

void describe_as_text(struct strbuf *out, const fv_pipeline *pipeline);
void describe_as_json(struct strbuf *out, const fv_pipeline *pipeline);
void describe_as_dot(struct strbuf *out, const fv_pipeline *pipeline);

const char *step_kind_name(enum step_kind kind);
const char *texture_source_name(enum texture_source source);
name_list barrier_names(struct arena *arena, unsigned barriers);
name_list stage_names(struct arena *arena, const struct plan_program *program);

/* "0.5w x 0.5h", "256 x 256 x 64" */
const char *extent_text(struct arena *arena, const struct extent *extent);
const char *dispatch_text(struct arena *arena, const struct plan *plan,
                          const struct dispatch *dispatch);

/* The textures and storage buffers that a step reads, or writes, each once. */
name_list step_reads(struct arena *arena, const struct plan *plan, const struct step *step);
name_list step_writes(struct arena *arena, const struct plan *plan, const struct step *step);

#endif
