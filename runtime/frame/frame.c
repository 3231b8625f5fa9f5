/* Walks the plan, and stops wherever the host has geometry to draw. */
#include "runtime/executor/nan_trace.h"
#include "runtime/frame/steps.h"

static void update_uniforms(fv_renderer *renderer, const fv_world *world)
{
    struct executor *executor = renderer->executor;
    const struct plan_uniforms *uniforms = executor->plan->uniforms;
    const struct derived_uniforms *derived = &uniforms->derived;

    tracker_update(&executor->tracker, &executor->plan->world, world, renderer->width,
                   renderer->height);
    uniforms->builtin->write_frame(&executor->tracker.state, executor->frame_block);
    if (derived->evaluate)
        derived->evaluate(derived->program, executor->derived_memory, executor->frame_block);
    renderer->context.gl.NamedBufferSubData(executor->uniform_buffers[FRAME_BLOCK_BINDING], 0,
                                            (GLsizeiptr)uniforms->frame_size,
                                            executor->frame_block);
}

static void bind_buffers(const fv_renderer *renderer)
{
    const struct executor *executor = renderer->executor;
    const GladGLContext *gl = &renderer->context.gl;

    gl->BindBuffersBase(GL_UNIFORM_BUFFER, 0, COUNT_OF(executor->uniform_buffers),
                        executor->uniform_buffers);
    if (executor->resources.binding_count > 0)
        gl->BindBuffersBase(GL_SHADER_STORAGE_BUFFER, 0, executor->resources.binding_count,
                            executor->resources.buffers);
}

bool fv_frame_begin(fv_renderer *renderer, const fv_world *world)
{
    if (!renderer_is_idle(renderer, __func__) ||
        !renderer_expects(renderer, world, __func__, "the world is missing") ||
        !renderer_expects(renderer, renderer->executor, __func__, "no pack is loaded") ||
        !renderer_expects(renderer, renderer->width > 0, __func__,
                          "call fv_renderer_set_target first") ||
        !executor_fit(renderer->executor, renderer->width, renderer->height))
        return false;

    struct executor *executor = renderer->executor;
    struct frame *frame = &renderer->frame;
    frame->open = true;
    frame->next = executor->needs_setup ? 0 : executor->plan->setup.count;
    frame->draw_block_known = false;
    pass_log_begin_frame(&executor->passes, renderer->times_passes && !executor->needs_setup);
    executor->needs_setup = false;

    gl_state_reset(&frame->state, &renderer->context.gl);
    update_uniforms(renderer, world);
    bind_buffers(renderer);
    return true;
}

static void finish_step(fv_renderer *renderer, const struct ready_step *ready)
{
    const struct executor *executor = renderer->executor;
    for (size_t i = 0; i < executor->watches.count; i++) {
        if (executor->watches.items[i]->after == ready->step)
            watch_take(executor->watches.items[i], &executor->resources);
    }
    if (renderer->traces_nan && nan_trace_step(&executor->resources, ready->step))
        renderer->traces_nan = false;
    renderer->context.running = NULL;
}

static bool writes_any(const uniform_list *uniforms)
{
    bool writes = false;
    for (size_t i = 0; i < uniforms->count; i++)
        writes |= uniforms->items[i].written;
    return writes;
}

static void hand_to_host(fv_renderer *renderer, const struct ready_step *ready, fv_draw *draw)
{
    const struct executor *executor = renderer->executor;
    const struct geometry_step *geometry = &ready->step->geometry;
    const bool patches = step_program(ready->step)->glsl->stages[FV_STAGE_TESS_EVALUATION];

    *draw = (fv_draw){
        .geometry = geometry->kind,
        .repetition = ready->repetition,
        .primitive = patches ? GL_PATCHES : GL_TRIANGLES,
        .view = *executor_view(executor, ready->step),
        .two_sided = geometry->flags & GEOMETRY_TWO_SIDED,
    };

    /* Hidden geometry leaves no pixel, but it does leave what it writes to images and buffers. */
    if (writes_any(&step_program(ready->step)->images) ||
        writes_any(&step_program(ready->step)->storage))
        draw->view.may_occlude = false;
    if (geometry->view == FV_VIEW_SHADOW && !(geometry->flags & (GEOMETRY_TERRAIN | GEOMETRY_FAR)))
        draw->view.max_distance = executor->plan->world.shadow.entity_distance;

    gl_state_forget_vertex_array(&renderer->frame.state);
    renderer->frame.drawing = ready;
}

void frame_end(fv_renderer *renderer)
{
    struct executor *executor = renderer->executor;
    pass_log_end_frame(&executor->passes);
    gl_state_release(&renderer->frame.state);
    resources_swap_history(&executor->resources);
    executor->parity ^= 1;
    renderer->frame.open = false;
}

bool fv_frame_next(fv_renderer *renderer, fv_draw *draw)
{
    if (!renderer ||
        !renderer_expects(renderer, renderer->frame.open, __func__, "no frame has begun") ||
        !renderer_expects(renderer, draw, __func__, "there is no fv_draw to fill in"))
        return false;

    struct executor *executor = renderer->executor;
    struct frame *frame = &renderer->frame;
    if (frame->drawing)
        finish_step(renderer, frame->drawing);
    frame->drawing = NULL;

    while (frame->next < executor->step_count) {
        const struct ready_step *ready = &executor->steps[frame->next++];
        renderer->context.running = step_program(ready->step);
        if (ready->starts_pass)
            pass_log_begin_pass(&executor->passes, step_program(ready->step));

        step_run(renderer, ready);
        if (ready->step->kind == STEP_GEOMETRY) {
            hand_to_host(renderer, ready, draw);
            return true;
        }
        finish_step(renderer, ready);
    }
    frame_end(renderer);
    return false;
}

bool fv_frame_object(fv_renderer *renderer, const fv_object *object)
{
    if (!renderer || !renderer_expects(renderer, renderer->frame.drawing, __func__,
                                       "fv_frame_next has asked for no geometry"))
        return false;

    step_set_object(renderer, renderer->frame.drawing, object ? object : &(fv_object){0});
    return true;
}

bool fv_frame_resume(fv_renderer *renderer)
{
    if (!renderer || !renderer_expects(renderer, renderer->frame.drawing, __func__,
                                       "fv_frame_next has asked for no geometry"))
        return false;

    gl_state_reset(&renderer->frame.state, &renderer->context.gl);
    bind_buffers(renderer);
    step_run(renderer, renderer->frame.drawing);
    return true;
}
