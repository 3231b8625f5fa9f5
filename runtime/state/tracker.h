/* Follows the host's world from frame to frame, and works out the state and the views of each. */
#ifndef RUNTIME_STATE_TRACKER_H
#define RUNTIME_STATE_TRACKER_H

#include "base/dimensions.h"
#include "plan/frame_state.h"

/* It starts as zero. */
struct tracker {
    struct frame_state state; /* the last frame's, until the next update */
    fv_view views[VIEW_COUNT];
    fv_view far_views[VIEW_COUNT];
    fv_view cascades[MOST_CASCADES];

    bool started;
    const struct game_dimension *dimension;
    double position[3];
    double shift[3]; /* that keeps the position small enough for a float */
    float eye_light[2];
};

void tracker_update(struct tracker *tracker, const struct world_rules *rules, const fv_world *world,
                    int width, int height);

#endif
