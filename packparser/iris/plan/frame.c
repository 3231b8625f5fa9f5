/* The order of a frame, with the clears that open it and the history that it leaves. */
#include "packparser/iris/plan/planner.h"

static void add_programs(struct planner *planner)
{
    for (size_t i = 0; i < planner->table->programs.count; i++) {
        const struct program *program = planner->table->programs.items[i];
        const struct str pass = {program->name, strcspn(program->name, ".")};
        const struct plan_program planned = {
            .name = program->name,
            .pass = str_copy(planner->arena, pass),
            .built_in = program->built_in,
            .listed_targets = program->targets,
            .listed_target_count = program->target_count,
            .glsl = program->glsl,
            .where = program->where,
        };
        map_put_const(planner->arena, &planner->programs, str_from(program->name),
                      plan_add_program(planner->arena, planner->plan, planned));
    }
}

static bool has_shadow_pass(const struct planner *planner)
{
    const struct program_table *table = planner->table;
    if (table->shadow.enabled != TOGGLE_DEFAULT)
        return table->shadow.enabled == TOGGLE_ON;
    return pack_reads_shadows(planner->plan) || table->groups[GROUP_SHADOWCOMP].passes.count > 0;
}

/* The set-up clears every buffer, since one that is not cleared each frame still starts so. */
static void clear_pairs(struct planner *planner, const struct buffer_pair *pairs, int count)
{
    for (int i = 0; i < count; i++) {
        const struct color_buffer *buffer = pairs[i].buffer;
        if (!(buffer->named || i == 0) ||
            !(buffer->clear || planner->steps == &planner->plan->setup))
            continue;

        struct clear_step step = {.to_fog_color = buffer->clears_to_fog};
        memcpy(step.color, buffer->clear_color, sizeof step.color);
        for (int side = 0; side < 2; side++) {
            step.texture = pairs[i].textures[side];
            add_clear(planner, step);
        }
    }
}

static void add_setup(struct planner *planner, bool shadows)
{
    planner->steps = &planner->plan->setup;
    clear_pairs(planner, planner->colors, COLOR_BUFFER_COUNT);
    for (size_t i = 0; i < COUNT_OF(planner->depths); i++)
        add_depth_clear(planner, planner->depths[i]);

    if (shadows || pack_reads_shadows(planner->plan)) {
        clear_pairs(planner, planner->shadow_colors, SHADOW_COLOR_COUNT);
        for (int i = 0; i < SHADOW_DEPTH_COUNT; i++)
            add_depth_clear(planner, planner->shadow_depths[i]);
    }
    add_far_setup(planner);
    add_group(planner, GROUP_SETUP);
}

static void add_clears(struct planner *planner, bool shadows)
{
    for (size_t i = 0; i < planner->table->images.count; i++) {
        if (planner->table->images.items[i].clear)
            add_clear(planner, (struct clear_step){.texture = planner->custom_images[i]});
    }
    if (shadows) {
        add_depth_clear(planner, planner->shadow_depths[0]);
        clear_pairs(planner, planner->shadow_colors, SHADOW_COLOR_COUNT);
    }
    add_depth_clear(planner, planner->depths[0]);
    clear_pairs(planner, planner->colors, COLOR_BUFFER_COUNT);
}

static void add_shadow_pass(struct planner *planner)
{
    const struct shadow_settings *shadow = &planner->table->shadow;
    add_group(planner, GROUP_SHADOW);
    add_shadow_geometry(planner);

    for (int i = 0; i < SHADOW_DEPTH_COUNT; i++) {
        if (shadow->depths[i].mipmap) {
            planner->plan->textures.items[planner->shadow_depths[i]].levels = ALL_LEVELS;
            add_step(planner, (struct step){.kind = STEP_MIPMAP,
                                            .mipmap.texture = planner->shadow_depths[i]});
        }
    }
    for (int i = 0; i < SHADOW_COLOR_COUNT; i++) {
        if (shadow->colors[i].mipmap && shadow->colors[i].named)
            add_mipmap(planner, &planner->shadow_colors[i]);
    }
    add_group(planner, GROUP_SHADOWCOMP);
}

/* The next frame starts unflipped, so what this one leaves in a second texture has to move. */
static void keep_history(struct planner *planner, const struct buffer_pair *pairs, int count)
{
    for (int i = 0; i < count; i++) {
        if (pairs[i].flipped && !pairs[i].buffer->clear)
            add_copy(planner, pairs[i].textures[1], pairs[i].textures[0]);
    }
}

static void add_frame(struct planner *planner, bool shadows)
{
    const bool prepare_first = planner->table->switches.prepare_before_shadow;
    planner->steps = &planner->plan->frame;

    add_clears(planner, shadows);
    add_group(planner, GROUP_BEGIN);
    if (prepare_first)
        add_group(planner, GROUP_PREPARE);
    if (shadows)
        add_shadow_pass(planner);
    if (!prepare_first)
        add_group(planner, GROUP_PREPARE);

    add_opaque_geometry(planner);
    add_group(planner, GROUP_DEFERRED);
    add_translucent_geometry(planner);
    add_group(planner, GROUP_COMPOSITE);
    add_group(planner, GROUP_FINAL);

    keep_history(planner, planner->colors, COLOR_BUFFER_COUNT);
    keep_history(planner, planner->shadow_colors, SHADOW_COLOR_COUNT);
}

struct plan *plan_from_table(struct arena *arena, const struct program_table *table,
                             struct reporter *reporter)
{
    struct planner planner = {
        .arena = arena, .table = table, .reporter = reporter, .plan = NEW(arena, struct plan)};
    add_programs(&planner);
    add_textures(&planner);
    VEC_EACH(const struct storage_buffer, buffer, &table->buffers)
        VEC_PUSH(arena, &planner.plan->buffers, *buffer);

    const bool shadows = has_shadow_pass(&planner);
    add_setup(&planner, shadows);
    add_frame(&planner, shadows);
    planner.plan->world = world_rules_from(&planner, shadows);

    reporter->program = NULL;
    return planner.plan;
}
