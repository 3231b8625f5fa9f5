/* From a pack to an executor that is ready to draw. */
#include "runtime/linker.h"
#include "runtime/renderer.h"

struct load {
    fv_renderer *renderer;
    fv_pipeline *pipeline;
    struct executor *executor;
    bool done;
};

static void prepare_executor(void *context)
{
    struct load *load = context;
    fv_renderer *renderer = load->renderer;
    executor_create(&load->executor, &renderer->context, &renderer->programs, load->pipeline);

    const struct plan *plan = load->pipeline->plan;
    struct arena *scratch = arena_child(load->pipeline->arena);
    struct linker *linker = linker_create(scratch, &renderer->context);
    for (size_t i = 0; i < plan->programs.count; i++) {
        struct linked_program *linked = load->executor->programs[i];
        if (linked->name || linker_link(linker, plan->programs.items[i], linked))
            renderer->stats.programs_linked++;
        else
            renderer->stats.programs_failed++;
    }
    arena_destroy(scratch);

    load->done =
        renderer->stats.programs_failed == 0 &&
        (renderer->width == 0 || executor_fit(load->executor, renderer->width, renderer->height));
}

bool fv_renderer_load(fv_renderer *renderer, const fv_pack *pack, const fv_pipeline_desc *desc)
{
    if (!renderer_is_idle(renderer, __func__))
        return false;

    struct context *context = &renderer->context;
    renderer->stats.programs_linked = renderer->stats.programs_failed = 0;
    struct load load = {renderer,
                        pipeline_build((fv_pack *)(uintptr_t)pack, desc, &context->driver, context->diagnostics)};
    if (load.pipeline)
        guard_reporting(context->diagnostics, prepare_executor, &load);

    if (load.done)
        renderer_adopt(renderer, load.executor);
    else if (load.executor)
        executor_destroy(load.executor);
    else
        fv_pipeline_destroy(load.pipeline);
    return load.done;
}
