/* The words that the three ways to print a plan share. */
#ifndef PLAN_PRINT_WORDS_H
#define PLAN_PRINT_WORDS_H

#include "plan/access.h"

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
