#include "plan/access.h"

static void add_bindings(struct arena *arena, access_list *list, const struct bindings *bindings)
{
    const struct plan_program *program = bindings->program;
    for (size_t i = 0; i < program->samplers.count; i++) {
        VEC_PUSH(arena, list,
                 (struct access){.texture = bindings->samplers[i].texture,
                                 .way = BARRIER_TEXTURE_FETCH,
                                 .reads = true,
                                 .mipmaps = bindings->samplers[i].sampling & SAMPLE_MIPMAPS,
                                 .uniform = &program->samplers.items[i]});
    }
    for (size_t i = 0; i < program->images.count; i++) {
        const struct glsl_uniform *image = &program->images.items[i];
        VEC_PUSH(arena, list,
                 (struct access){.texture = bindings->images[i].texture,
                                 .way = BARRIER_IMAGE,
                                 .reads = image->read,
                                 .writes = image->written,
                                 .uniform = image});
    }
    VEC_EACH(const struct glsl_uniform, block, &program->storage) {
        VEC_PUSH(arena, list,
                 (struct access){.texture = NO_TEXTURE,
                                 .binding = block->binding,
                                 .way = BARRIER_STORAGE,
                                 .reads = block->read,
                                 .writes = block->written});
    }
}

/* Whether a full-screen pass is sure to leave nothing of what one of its targets held. */
static bool overwrites(const struct screen_step *screen, int index)
{
    const struct plan_program *program = screen->bindings.program;
    const struct glsl_stage *const *stages = program->glsl->stages;
    const struct plan_target *target = &screen->target;
    return stages[FV_STAGE_VERTEX]->covers && !stages[FV_STAGE_GEOMETRY] &&
           stages[FV_STAGE_FRAGMENT]->covers && glsl_writes_output(program->glsl, index) &&
           !target->blends[index].enabled && target->depth.texture == NO_TEXTURE &&
           target->viewport.scale == 1 && target->viewport.offset[0] == 0 &&
           target->viewport.offset[1] == 0;
}

static void add_attachments(struct arena *arena, access_list *list, const struct step *step)
{
    const struct plan_target *target = step_target(step);
    const bool is_screen = step->kind == STEP_SCREEN;
    for (int i = 0; i < target->color_count; i++) {
        if (target->colors[i].texture != NO_TEXTURE)
            VEC_PUSH(arena, list,
                     (struct access){.texture = target->colors[i].texture,
                                     .way = BARRIER_FRAMEBUFFER,
                                     .writes = true,
                                     .replaces = is_screen && overwrites(&step->screen, i)});
    }
    if (target->depth.texture != NO_TEXTURE)
        VEC_PUSH(arena, list,
                 (struct access){.texture = target->depth.texture,
                                 .way = BARRIER_FRAMEBUFFER,
                                 .reads = true,
                                 .writes = is_screen ||
                                           !(step->geometry.flags & GEOMETRY_NO_DEPTH_WRITE)});
}

static struct access filling(int texture, bool is_whole)
{
    return (struct access){
        .texture = texture, .way = BARRIER_TEXTURE_UPDATE, .writes = true, .replaces = is_whole};
}

access_list step_accesses(struct arena *arena, const struct step *step)
{
    /* GL does not say which barrier covers a new mipmap; drivers draw one from the level above. */
    const enum barrier mipmap =
        BARRIER_TEXTURE_UPDATE | BARRIER_TEXTURE_FETCH | BARRIER_FRAMEBUFFER;
    access_list list = {0};

    switch (step->kind) {
    case STEP_CLEAR:
        VEC_PUSH(arena, &list,
                 filling(step->clear.texture, step->clear.level == 0 && !step->clear.one_layer));
        break;
    case STEP_COPY:
        VEC_PUSH(arena, &list,
                 (struct access){
                     .texture = step->copy.from, .way = BARRIER_TEXTURE_UPDATE, .reads = true});
        VEC_PUSH(arena, &list, filling(step->copy.to, true));
        break;
    case STEP_MIPMAP:
        VEC_PUSH(
            arena, &list,
            (struct access){
                .texture = step->mipmap.texture, .way = mipmap, .reads = true, .writes = true});
        break;
    case STEP_BARRIER:
        break;
    case STEP_DISPATCH:
        if (step->dispatch.size.kind == DISPATCH_INDIRECT)
            VEC_PUSH(arena, &list,
                     (struct access){.texture = NO_TEXTURE,
                                     .binding = step->dispatch.size.buffer,
                                     .way = BARRIER_COMMAND,
                                     .reads = true});
        add_bindings(arena, &list, &step->dispatch.bindings);
        break;
    case STEP_SCREEN:
    case STEP_GEOMETRY:
        add_bindings(arena, &list, step_bindings(step));
        add_attachments(arena, &list, step);
        break;
    }
    return list;
}
