#include "runtime/executor/executor.h"

#include "runtime/problems.h"

#include <math.h>

static const struct linked_program *program_of(const struct executor *executor,
                                               const struct step *step)
{
    for (size_t i = 0; i < executor->plan->programs.count; i++) {
        if (step_program(step) &&
            executor->plan->programs.items[i]->glsl == step_program(step)->glsl)
            return executor->programs[i];
    }
    return NULL;
}

static void list_steps(struct executor *executor)
{
    const struct plan *plan = executor->plan;
    executor->step_count = plan->setup.count + plan->frame.count;
    executor->steps = NEW_ARRAY(executor->arena, struct ready_step, executor->step_count);
    executor->framebuffers.items =
        NEW_ARRAY(executor->arena, struct framebuffer, 2 * executor->step_count);

    for (size_t i = 0; i < executor->step_count; i++) {
        const struct step *step = i < plan->setup.count ? &plan->setup.items[i]
                                                        : &plan->frame.items[i - plan->setup.count];
        executor->steps[i] = (struct ready_step){.step = step,
                                                 .program = program_of(executor, step),
                                                 .spills = spills_create(executor->arena, step)};
    }
}

/* A built-in program between two steps of the pack's does not part them. */
static void mark_passes(struct executor *executor)
{
    const char *last = "";
    for (size_t i = 0; i < executor->step_count; i++) {
        struct ready_step *ready = &executor->steps[i];
        const struct plan_program *program = step_program(ready->step);
        if (!program)
            continue;

        ready->starts_pass = ready->step->kind != STEP_GEOMETRY || strcmp(program->pass, last) != 0;
        if (!program->built_in)
            last = program->pass;
    }
}

static void count_repetitions(struct executor *executor)
{
    for (size_t i = 0; i < executor->step_count; i++) {
        const struct step *step = executor->steps[i].step;
        for (size_t j = 0; j < i && step->kind == STEP_GEOMETRY; j++) {
            const struct step *earlier = executor->steps[j].step;
            executor->steps[i].repetition += earlier->kind == STEP_GEOMETRY &&
                                             earlier->geometry.kind == step->geometry.kind &&
                                             earlier->geometry.view == step->geometry.view &&
                                             earlier->geometry.cascade == step->geometry.cascade;
        }
    }
}

static void find_mesh_maps(struct executor *executor)
{
    for (int map = 0; map < MAP_COUNT; map++)
        executor->mesh_maps[map] = NO_TEXTURE;

    for (int i = 0; i < (int)executor->plan->textures.count; i++) {
        const struct plan_texture *texture = &executor->plan->textures.items[i];
        if (texture->source == TEXTURE_MESH)
            executor->mesh_maps[texture->map] = i;
    }
}

static void create_uniform_blocks(struct executor *executor)
{
    const struct plan_uniforms *uniforms = executor->plan->uniforms;
    const GladGLContext *gl = &executor->context->gl;
    const size_t sizes[] = {
        [FRAME_BLOCK_BINDING] = plan_uniforms_block_size(uniforms),
        [DRAW_BLOCK_BINDING] = uniforms->builtin->draw_size,
    };

    gl->CreateBuffers(COUNT_OF(sizes), executor->uniform_buffers);
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        gl->NamedBufferStorage(executor->uniform_buffers[i], (GLsizeiptr)sizes[i], NULL,
                               GL_DYNAMIC_STORAGE_BIT);
        context_label(executor->context, GL_BUFFER, executor->uniform_buffers[i],
                      i == FRAME_BLOCK_BINDING ? "frame uniforms" : "draw uniforms");
    }

    executor->frame_block = arena_alloc(executor->arena, 1, sizes[FRAME_BLOCK_BINDING]);
    executor->derived_memory = arena_alloc(executor->arena, 1, uniforms->derived.memory_size);
}

void executor_create(struct executor **result, struct context *context, struct program_store *store,
                     fv_pipeline *pipeline)
{
    /* Living in the pipeline's arena makes the two one thing to free. */
    struct arena *arena = pipeline->arena;
    const struct plan *plan = pipeline->plan;
    struct executor *executor = *result = NEW(arena, struct executor);
    *executor = (struct executor){
        .arena = arena, .context = context, .store = store, .pipeline = pipeline, .plan = plan};

    executor->programs = NEW_ARRAY(arena, struct linked_program *, plan->programs.count);
    for (size_t i = 0; i < plan->programs.count; i++)
        executor->programs[i] = program_acquire(store, plan->programs.items[i]);

    resources_init(&executor->resources, arena, context, plan);
    list_steps(executor);
    find_mesh_maps(executor);
    create_uniform_blocks(executor);
    mark_passes(executor);
    count_repetitions(executor);
    pass_log_init(&executor->passes, arena, context, executor->step_count);
}

void executor_destroy(struct executor *executor)
{
    if (!executor)
        return;

    const struct context *context = executor->context;
    for (size_t i = 0; i < executor->watches.count; i++)
        watch_release(executor->watches.items[i], context);
    for (size_t i = 0; executor->programs && i < executor->plan->programs.count; i++)
        program_release(executor->store, context, executor->programs[i]);

    for (size_t i = 0; executor->steps && i < executor->step_count; i++)
        spills_release(&executor->steps[i].spills, context);

    pass_log_release(&executor->passes);
    framebuffers_release(&executor->framebuffers, context);
    resources_release(&executor->resources);
    context->gl.DeleteBuffers(COUNT_OF(executor->uniform_buffers), executor->uniform_buffers);
    fv_pipeline_destroy(executor->pipeline);
}

static bool fit_dispatch(const struct executor *executor, struct ready_step *ready, int width,
                         int height)
{
    const struct dispatch *dispatch = &ready->step->dispatch.size;
    int domain[3];
    extent_resolve(&ready->step->dispatch.domain, width, height, domain);

    for (int axis = 0; axis < 3 && dispatch->kind != DISPATCH_INDIRECT; axis++) {
        double groups = dispatch->kind == DISPATCH_FIXED ? dispatch->groups[axis] : 1;
        if (dispatch->kind == DISPATCH_RELATIVE && axis < 2)
            groups = ceil(ceilf((float)domain[axis] * dispatch->scale[axis]) /
                          (double)ready->program->local_size[axis]);

        if (!(groups >= 0 && groups <= INT32_MAX)) {
            const struct plan_program *program = step_program(ready->step);
            report(&(struct reporter){.diagnostics = executor->context->diagnostics,
                                      .program = program->name},
                   &PROBLEM_DRIVER_LIMIT, program->where,
                   "%s would run %.0f work groups along %c, and no driver allows more than %d",
                   program->name, groups, "xyz"[axis], INT32_MAX);
            return false;
        }
        ready->groups[axis] = (GLuint)groups;
    }
    return spills_fit(&ready->spills, executor->context, ready->step, ready->groups);
}

static bool fit_draw(struct executor *executor, struct ready_step *ready, int width, int height)
{
    const struct plan_target *target = step_target(ready->step);
    int size[3];
    extent_resolve(&target->extent, width, height, size);

    for (int axis = 0; axis < 2; axis++) {
        size[axis] = size[axis] >> target->level > 0 ? size[axis] >> target->level : 1;
        ready->viewport[axis] = (int)((float)size[axis] * target->viewport.offset[axis]);
        ready->viewport[axis + 2] = (int)((float)size[axis] * target->viewport.scale);
    }

    bool drawable = true;
    for (int parity = 0; parity < 2 && !target->is_output; parity++) {
        GLuint *framebuffer = &ready->framebuffers[executor->parity ^ parity];
        *framebuffer =
            framebuffer_for(&executor->framebuffers, &executor->resources, ready->step, size);
        drawable &= *framebuffer != 0;
        resources_swap_history(&executor->resources);
    }
    return drawable;
}

bool executor_fit(struct executor *executor, int width, int height)
{
    if (executor->width == width && executor->height == height)
        return true;

    executor->width = executor->height = 0;
    framebuffers_release(&executor->framebuffers, executor->context);
    if (!resources_fit(&executor->resources, width, height))
        return false;

    bool fits = true;
    for (size_t i = 0; i < executor->step_count; i++) {
        struct ready_step *ready = &executor->steps[i];
        if (ready->step->kind == STEP_DISPATCH)
            fits &= fit_dispatch(executor, ready, width, height);
        if (step_target(ready->step))
            fits &= fit_draw(executor, ready, width, height);
    }
    if (!fits)
        return false;

    executor->width = width;
    executor->height = height;
    executor->needs_setup = true;
    return true;
}
