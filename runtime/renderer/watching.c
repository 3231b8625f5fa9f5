/* The functions of <fovea/debug.h> that look into buffers. */
#include "base/suggest.h"
#include "runtime/frame/renderer.h"
#include "runtime/problems.h"

struct request {
    struct executor *executor;
    const char *buffer;
    const char *pass;
    struct watch *watch;
};

static void report_unknown(const struct request *request, const char *kind, const char *name,
                           const char *(*known)(const fv_pipeline *, size_t))
{
    const struct executor *executor = request->executor;
    struct suggestion nearest = {.wrong = str_from(name)};
    const char *other;
    for (size_t i = 0; (other = known(executor->pipeline, i)); i++)
        suggestion_offer(&nearest, str_from(other));

    report(&(struct reporter){.diagnostics = executor->context->diagnostics},
           &PROBLEM_UNKNOWN_BUFFER, (struct location){0}, "the pack has no %s '%s'%s", kind, name,
           suggestion_text(executor->arena, &nearest));
}

/* The last one, since a geometry program may run several times. */
static const struct step *find_step(const struct executor *executor, const char *pass)
{
    for (size_t i = executor->step_count; i-- > 0;) {
        const struct step *step = executor->steps[i].step;
        const struct plan_program *program = step_program(step);
        if (program && (!pass || strcmp(program->pass, pass) == 0))
            return step;
    }
    return NULL;
}

static struct watch *unused_watch(struct executor *executor)
{
    for (size_t i = 0; i < executor->watches.count; i++) {
        if (!executor->watches.items[i]->after)
            return executor->watches.items[i];
    }
    VEC_PUSH(executor->arena, &executor->watches, NEW(executor->arena, struct watch));
    return *VEC_LAST(&executor->watches);
}

static void add_watch(void *context)
{
    struct request *request = context;
    struct executor *executor = request->executor;

    const struct step *step = find_step(executor, request->pass);
    const struct listed_buffer *buffer = pipeline_find_buffer(executor->pipeline, request->buffer);
    if (!step)
        report_unknown(request, "pass", request->pass, fv_pipeline_pass);
    if (!buffer)
        report_unknown(request, "buffer", request->buffer, fv_pipeline_buffer);
    if (!step || !buffer)
        return;

    request->watch = unused_watch(executor);
    *request->watch = (struct watch){
        .after = step,
        .texture =
            buffer->index < 0 ? NO_TEXTURE : step_bindings(step)->buffers_after[buffer->index],
        .binding = buffer->binding,
    };
}

const fv_watch *fv_renderer_watch(fv_renderer *renderer, const char *buffer, const char *pass)
{
    if (!renderer_is_idle(renderer, __func__) ||
        !renderer_expects(renderer, buffer, __func__, "the buffer's name is missing") ||
        !renderer_expects(renderer, renderer->executor && !renderer->executor->plan->optimised,
                          __func__, "it needs a pack that was loaded as unoptimised"))
        return NULL;

    struct request request = {.executor = renderer->executor, .buffer = buffer, .pass = pass};
    guard_reporting(renderer->context.diagnostics, add_watch, &request);
    return request.watch ? &request.watch->shown : NULL;
}

void fv_renderer_unwatch(fv_renderer *renderer, const fv_watch *watch)
{
    const struct executor *executor = renderer ? renderer->executor : NULL;
    for (size_t i = 0; executor && i < executor->watches.count; i++) {
        struct watch *own = executor->watches.items[i];
        if (&own->shown == watch) {
            watch_release(own, &renderer->context);
            own->after = NULL;
        }
    }
}

bool fv_renderer_trace_nan(fv_renderer *renderer, bool on)
{
    if (!renderer_is_idle(renderer, __func__))
        return false;

    renderer->traces_nan = on;
    return true;
}
