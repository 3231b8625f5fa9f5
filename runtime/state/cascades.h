/* A shadow in cascades: where each lies in this frame, for programs and for the host. */
#ifndef RUNTIME_STATE_CASCADES_H
#define RUNTIME_STATE_CASCADES_H

#include "plan/frame_state.h"

/* Does nothing unless the rules have cascades. The rest of `state` is already this frame's. */
void cascades_update(const struct world_rules *rules, struct frame_state *state,
                     fv_view views[MOST_CASCADES]);

#endif
