/* Prints a plan: as a listing for people, as JSON, and as a Graphviz graph. */
#ifndef PLAN_PRINT_PRINT_H
#define PLAN_PRINT_PRINT_H

#include "base/json_writer.h"
#include "plan/plan.h"

void plan_print_text(struct strbuf *out, const struct plan *plan);
void plan_print_dot(struct strbuf *out, const struct plan *plan);

/* Adds the plan's fields to an object. `scratch` must live as long as that. */
void plan_add_to_json(struct arena *scratch, cJSON *object, const struct plan *plan);

#endif
