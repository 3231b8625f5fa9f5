/* How far the fog reaches: as the host says, or else as in the game. */
#ifndef RUNTIME_STATE_FOG_H
#define RUNTIME_STATE_FOG_H

#include "base/dimensions.h"
#include "plan/frame_state.h"

/* The frame's rain and far terrain must be up to date. */
struct fog_state fog_of(const struct frame_state *frame, const struct game_dimension *dimension);

#endif
