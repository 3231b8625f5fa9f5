/* Chooses the settings that a sweep tries. */
#ifndef CHECK_TRIALS_H
#define CHECK_TRIALS_H

#include "packparser/front_end/front_end.h"

struct trial {
    const char *name;
    const char *value; /* NULL for a profile */
};

typedef VEC(struct trial) trial_list;

/* Each profile, and other values of each option that a player can set. Of those, it returns every
 * `shard_count`th from `shard` on, or all if that count is 0. */
trial_list trials_list(struct arena *arena, fv_pack *pack, int shard, int shard_count);

#endif
