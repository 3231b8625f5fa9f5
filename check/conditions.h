/* Which values of a name the pack's conditionals can tell apart, in any branch of any file. */
#ifndef CHECK_CONDITIONS_H
#define CHECK_CONDITIONS_H

#include "packparser/front_end/front_end.h"

struct condition_use {
    VEC(double) bounds; /* the numbers that it may be compared with */
    bool is_opaque;     /* it takes part in more than that, so any value may make a difference */
};

/* Of struct condition_use, by name. A name that no conditional depends on has none. */
struct map conditions_survey(struct arena *arena, fv_pack *pack);

#endif
