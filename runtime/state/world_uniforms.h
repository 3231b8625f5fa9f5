/* From the host's world to the built-in uniforms of a frame, with Iris's values and conventions. */
#ifndef RUNTIME_STATE_WORLD_UNIFORMS_H
#define RUNTIME_STATE_WORLD_UNIFORMS_H

#include "packparser/iris/format/uniforms.h"
#include "plan/plan.h"

/* What one frame remembers of those before it, besides the uniforms themselves. Starts as zero. */
struct world_history {
    bool started;
    double position[3];
    double shift[3]; /* that keeps cameraPosition small enough for a float */
    float eye_brightness[2];
    /* These two spare a steady frame from looking up names. */
    const struct known_dimension *dimension;
    uint64_t biome_hash;
};

struct world_frame {
    const struct world_rules *rules;
    const fv_world *world;
    int width, height;
    struct world_history *history;
    struct frame_uniforms *uniforms; /* holds the last frame's values when this one starts */
    fv_view *views;                  /* by fv_view_kind */
    fv_view *far_views;              /* the same for far terrain, if there is any */
};

void world_uniforms_update(const struct world_frame *frame);

#endif
