#include "plan/access.h"

static void add_bindings(struct arena *arena, access_list *list, struct step *step)
{
    const struct plan_program *program = step->program;
    for (size_t i = 0; i < program->samplers.count; i++) {
        VEC_PUSH(arena, list,
                 (struct access){&step->samplers[i].texture, .way = BARRIER_TEXTURE_FETCH,
                                 .reads = true,
                                 .mipmaps = step->samplers[i].sampling & SAMPLE_MIPMAPS,
                                 .uniform = &program->samplers.items[i]});
    }
    for (size_t i = 0; i < program->images.count; i++) {
        const struct glsl_uniform *image = &program->images.items[i];
        VEC_PUSH(arena, list,
                 (struct access){&step->images[i].texture, .way = BARRIER_IMAGE,
                                 .reads = image->read, .writes = image->written, .uniform = image});
    }
    VEC_EACH(const struct glsl_uniform, block, &program->storage) {
        VEC_PUSH(arena, list,
                 (struct access){.binding = block->binding,
                                 .way = BARRIER_STORAGE,
                                 .reads = block->read,
                                 .writes = block->written});
    }
}

static bool is_written(const struct glsl_stage *fragment, int location)
{
    VEC_EACH(const struct glsl_output, output, &fragment->outputs) {
        if (output->location == location && output->written)
            return true;
    }
    return false;
}

/* Whether a draw is sure to leave nothing of what one of its targets held. */
static bool overwrites(const struct step *step, int index)
{
    const struct glsl_stage *const *stages = step->program->glsl->stages;
    const struct viewport *viewport = &step->target.viewport;
    return step->kind == STEP_SCREEN && stages[FV_STAGE_VERTEX]->covers &&
           !stages[FV_STAGE_GEOMETRY] && stages[FV_STAGE_FRAGMENT]->covers &&
           is_written(stages[FV_STAGE_FRAGMENT], index) && !step->target.blends[index].enabled &&
           step->target.depth.texture == NO_TEXTURE && viewport->scale == 1 &&
           viewport->offset[0] == 0 && viewport->offset[1] == 0;
}

static void add_attachments(struct arena *arena, access_list *list, struct step *step)
{
    struct plan_target *target = &step->target;
    for (int i = 0; i < target->color_count; i++) {
        if (target->colors[i].texture != NO_TEXTURE)
            VEC_PUSH(arena, list,
                     (struct access){&target->colors[i].texture, .way = BARRIER_FRAMEBUFFER,
                                     .writes = true, .replaces = overwrites(step, i)});
    }
    if (target->depth.texture != NO_TEXTURE)
        VEC_PUSH(arena, list,
                 (struct access){&target->depth.texture, .way = BARRIER_FRAMEBUFFER, .reads = true,
                                 .writes = !(step->geometry.flags & GEOMETRY_NO_DEPTH_WRITE)});
}

access_list step_accesses(struct arena *arena, struct step *step)
{
    /* GL does not say which barrier covers a new mipmap; drivers draw one from the level above. */
    const enum barrier mipmap =
        BARRIER_TEXTURE_UPDATE | BARRIER_TEXTURE_FETCH | BARRIER_FRAMEBUFFER;
    const enum barrier update = BARRIER_TEXTURE_UPDATE;
    access_list list = {0};

    if (step->kind == STEP_COPY)
        VEC_PUSH(arena, &list, (struct access){&step->source, .way = update, .reads = true});
    if (step->kind == STEP_COPY || step->kind == STEP_CLEAR)
        VEC_PUSH(arena, &list,
                 (struct access){&step->texture, .way = update, .writes = true,
                                 .replaces = step->level == 0 && !step->one_layer});
    if (step->kind == STEP_MIPMAP)
        VEC_PUSH(arena, &list,
                 (struct access){&step->texture, .way = mipmap, .reads = true, .writes = true});
    if (step->kind == STEP_DISPATCH && step->dispatch.kind == DISPATCH_INDIRECT)
        VEC_PUSH(arena, &list,
                 (struct access){
                     .binding = step->dispatch.buffer, .way = BARRIER_COMMAND, .reads = true});
    if (!step->program)
        return list;

    add_bindings(arena, &list, step);
    if (step_draws(step))
        add_attachments(arena, &list, step);
    return list;
}
