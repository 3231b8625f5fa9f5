/* The steps of far terrain. Each source of its programs has its own moments in the frame. */
#include "packparser/iris/format/samplers.h"
#include "packparser/iris/plan/planner.h"

/* Packs write these two out as constants. */
#define VOXY_NEAR_PLANE 16.0f
#define VOXY_FAR_PLANE 48000.0f

static const struct blend MULTIPLY = {
    .enabled = true, .factors = {BLEND_DST_COLOR, BLEND_ZERO, BLEND_ZERO, BLEND_ONE}};

static struct geometry_step far_step(struct planner *planner, const struct program *program,
                                     fv_view_kind view, fv_geometry kind)
{
    const struct geometry_kind *usual = &GEOMETRY_KINDS[kind];
    const bool shadow = view == FV_VIEW_SHADOW;
    struct geometry_step step = {
        .target = program_target(planner, program, main_texture, *usual->blend),
        .kind = kind,
        .view = view,
        .flags = usual->flags | (shadow ? GEOMETRY_TWO_SIDED : 0),
        .alpha_ref = program->has_alpha_test ? program->alpha_ref : usual->alpha_ref,
    };
    step.target.depth.texture = shadow ? planner->shadow_depths[0] : planner->far_depths[0];
    if (!shadow) {
        check_target_sizes(planner, program, &step.target);
        step.target.extent = planner->table->far.extent;
    }
    return step;
}

static void add_far_geometry(struct planner *planner, fv_view_kind view, fv_geometry kind)
{
    const struct program *program = planner->table->geometry[view][kind];
    if (program)
        add_geometry_step(planner, program, far_step(planner, program, view, kind));
}

static void add_opaque(struct planner *planner)
{
    add_depth_clear(planner, planner->far_depths[0]);
    add_far_geometry(planner, FV_VIEW_CAMERA, FV_GEOMETRY_FAR_TERRAIN);
    add_copy(planner, planner->far_depths[0], planner->far_depths[1]);
}

static void merge_depth_into(struct planner *planner, int near_depth)
{
    const struct plan_target target = {
        .depth = {.texture = near_depth}, .extent = SCREEN_EXTENT, .viewport = {.scale = 1}};
    add_screen_step(planner, planner->table->far.depth_merge, target);
}

static bool is_drawn_from(const struct planner *planner, enum far_source source)
{
    return planner->table->far.source == source && !planner->table->switches.skip_all_rendering;
}

void add_far_setup(struct planner *planner)
{
    for (int i = 0; planner->table->far.source != FAR_NONE && i < FAR_DEPTH_COUNT; i++)
        add_depth_clear(planner, planner->far_depths[i]);
}

void add_far_shadow(struct planner *planner, fv_geometry kind)
{
    const struct shadow_settings *shadow = &planner->table->shadow;
    if (kind == FV_GEOMETRY_FAR_WATER ? shadow->translucent : shadow->terrain)
        add_far_geometry(planner, FV_VIEW_SHADOW, kind);
}

void add_far_before_terrain(struct planner *planner)
{
    if (is_drawn_from(planner, FAR_DISTANT_HORIZONS))
        add_opaque(planner);
}

/* Voxy draws its water before the deferred passes too. */
void add_far_after_terrain(struct planner *planner)
{
    if (!is_drawn_from(planner, FAR_VOXY))
        return;

    /* Packs look for near terrain in depthtex1, which in the game is still the last frame's. */
    add_copy(planner, planner->depths[0], planner->depths[1]);
    add_opaque(planner);
    add_far_geometry(planner, FV_VIEW_CAMERA, FV_GEOMETRY_FAR_WATER);
    if (planner->table->far.depth_merge)
        merge_depth_into(planner, planner->depths[0]);
}

/* A built-in program, turned to the buffer in which the pack's water goes over the lit scene. */
static struct program aimed_at_scene(const struct planner *planner, const struct program *program)
{
    const struct program_table *table = planner->table;
    const struct program *water = table->geometry[FV_VIEW_CAMERA][FV_GEOMETRY_TERRAIN_TRANSLUCENT];
    struct program aimed = *program;
    if (water->target_count > 0 && water->targets[0] >= 0 &&
        table->colors[water->targets[0]].format->scalar == GLSL_FLOAT)
        aimed.targets[0] = water->targets[0];
    return aimed;
}

static void add_built_in_geometry(struct planner *planner, fv_geometry kind, unsigned flags)
{
    const struct program aimed =
        aimed_at_scene(planner, planner->table->geometry[FV_VIEW_CAMERA][kind]);
    struct geometry_step step = far_step(planner, &aimed, FV_VIEW_CAMERA, kind);
    step.flags |= flags;
    add_geometry_step(planner, &aimed, step);
}

static void add_occlusion(struct planner *planner)
{
    const struct program aimed = aimed_at_scene(planner, planner->table->far.occlusion);
    const struct plan_target target = program_target(planner, &aimed, main_texture, MULTIPLY);
    add_screen_step(planner, &aimed, target);
}

static bool is_depthtex2_read(const struct plan *plan)
{
    VEC_EACH(const struct plan_program *const, program, &plan->programs) {
        VEC_EACH(const struct glsl_uniform, uniform, &(*program)->samplers) {
            struct builtin_sampler name;
            if (builtin_sampler_named(BUILTIN_SAMPLERS, str_from(uniform->name), &name) &&
                name.kind == SAMPLER_DEPTH && name.index == 2)
                return true;
        }
    }
    return false;
}

/* It comes lit, so after the deferred passes, which would light it again or paint sky over it.
 * Later passes find it in every depthtex, as they would any opaque terrain. */
static void add_built_in(struct planner *planner)
{
    add_depth_clear(planner, planner->far_depths[0]);
    add_built_in_geometry(planner, FV_GEOMETRY_FAR_TERRAIN, 0);
    add_copy(planner, planner->far_depths[0], planner->far_depths[1]);
    if (planner->table->far.occlusion)
        add_occlusion(planner);

    /* Its depth would fight with that of the near water, where the two overlap. */
    add_built_in_geometry(planner, FV_GEOMETRY_FAR_WATER, GEOMETRY_NO_DEPTH_WRITE);

    merge_depth_into(planner, planner->depths[0]);
    add_copy(planner, planner->depths[0], planner->depths[1]);
    if (is_depthtex2_read(planner->plan))
        merge_depth_into(planner, planner->depths[2]);
}

void add_far_before_water(struct planner *planner)
{
    if (is_drawn_from(planner, FAR_DISTANT_HORIZONS))
        add_far_geometry(planner, FV_VIEW_CAMERA, FV_GEOMETRY_FAR_WATER);
    else if (is_drawn_from(planner, FAR_BUILT_IN))
        add_built_in(planner);
}

struct far_rules far_rules_from(const struct far_terrain *far)
{
    const bool is_voxy = far->source == FAR_VOXY;
    return (struct far_rules){
        .is_drawn = far->source != FAR_NONE,
        .near_plane = is_voxy ? VOXY_NEAR_PLANE : 0,
        .far_plane = is_voxy ? VOXY_FAR_PLANE : 0,
        .extends_shadow = far->source == FAR_DISTANT_HORIZONS,
        .extends_far = far->source == FAR_BUILT_IN,
        .sinks = far->is_curved,
    };
}
