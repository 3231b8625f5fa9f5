/* One pipeline made ready to run: its GL objects, and its steps with every name looked up. */
#ifndef RUNTIME_EXECUTOR_EXECUTOR_H
#define RUNTIME_EXECUTOR_EXECUTOR_H

#include "packparser/api/pipeline.h"
#include "runtime/executor/framebuffers.h"
#include "runtime/executor/pass_log.h"
#include "runtime/executor/spills.h"
#include "runtime/executor/watch.h"
#include "runtime/programs/program_store.h"
#include "runtime/state/tracker.h"

struct ready_step {
    const struct step *step;
    const struct linked_program *program;
    bool starts_pass; /* several kinds of geometry in a row may share one */
    int repetition;
    GLuint framebuffers[2]; /* in even and in odd frames, since ping-pong partners trade places */
    int viewport[4];
    GLuint groups[3];
    struct spills spills;
};

struct executor {
    struct arena *arena; /* holds the executor itself too */
    struct context *context;
    struct program_store *store;
    fv_pipeline *pipeline;
    const struct plan *plan;

    struct linked_program **programs; /* as in the plan */
    struct resources resources;
    struct framebuffers framebuffers;
    int width, height; /* that the objects fit; 0 while they fit none */

    struct ready_step *steps; /* the set-up, then the frame */
    size_t step_count;
    bool needs_setup;
    int parity;
    int mesh_maps[MAP_COUNT]; /* the plan's TEXTURE_MESH textures, or NO_TEXTURE */

    GLuint uniform_buffers[2]; /* by block binding */
    char *frame_block;
    void *derived_memory;
    struct tracker tracker;

    struct pass_log passes;
    VEC(struct watch *) watches;
};

static inline const fv_view *executor_view(const struct executor *executor, const struct step *step)
{
    const struct geometry_step *geometry = &step->geometry;
    if (geometry->view == FV_VIEW_SHADOW && executor->plan->world.shadow.cascade_count > 0)
        return &executor->tracker.cascades[geometry->cascade];
    return &(geometry->flags & GEOMETRY_FAR ? executor->tracker.far_views
                                            : executor->tracker.views)[geometry->view];
}

/* From the moment `result` is set, the executor owns the pipeline, even if memory then runs out.
 * The programs have yet to be linked. */
void executor_create(struct executor **result, struct context *context, struct program_store *store,
                     fv_pipeline *pipeline);
void executor_destroy(struct executor *executor);

/* Once the programs are linked: makes the objects for a screen of that size, or reports why not. */
bool executor_fit(struct executor *executor, int width, int height);

#endif
