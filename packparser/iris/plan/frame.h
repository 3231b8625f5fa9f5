/* From the program table of an Iris pack to its frame plan. */
#ifndef PACKPARSER_IRIS_PLAN_FRAME_H
#define PACKPARSER_IRIS_PLAN_FRAME_H

#include "packparser/iris/table/table.h"
#include "plan/plan.h"

/* The plan lives in `arena`, and points into the table. It still needs plan_finish. */
struct plan *plan_from_table(struct arena *arena, const struct program_table *table,
                             struct reporter *reporter);

#endif
