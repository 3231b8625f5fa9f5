/* From the program table of an Iris pack to its frame plan. */
#ifndef PACKPARSER_PLAN_IRIS_IRIS_H
#define PACKPARSER_PLAN_IRIS_IRIS_H

#include "packparser/plan/plan.h"
#include "packparser/table.h"

/* The plan lives in `arena`, and points into the table. It still needs plan_finish. */
struct plan *plan_from_table(struct arena *arena, const struct program_table *table,
                             struct reporter *reporter);

#endif
