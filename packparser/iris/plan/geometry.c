/* The geometry steps, in the game's order, with the depth copies that fall between them. */
#include "packparser/iris/plan/planner.h"
#include "packparser/iris/table/problems.h"

static bool shadow_draws(const struct shadow_settings *shadow, fv_geometry kind)
{
    switch (kind) {
    case FV_GEOMETRY_TERRAIN_SOLID:
    case FV_GEOMETRY_TERRAIN_CUTOUT:
        return shadow->terrain;
    case FV_GEOMETRY_TERRAIN_TRANSLUCENT:
        return shadow->translucent;
    case FV_GEOMETRY_PLAYER:
        return shadow->entities || shadow->player;
    case FV_GEOMETRY_BLOCK_ENTITIES_LUMINOUS:
    case FV_GEOMETRY_BEACON_BEAM:
        return shadow->block_entities || shadow->light_block_entities;
    case FV_GEOMETRY_BLOCK_ENTITIES:
    case FV_GEOMETRY_BLOCK_ENTITIES_TRANSLUCENT:
        return shadow->block_entities;
    default:
        return shadow->entities;
    }
}

static bool camera_draws(const struct program_table *table, fv_geometry kind)
{
    const struct switches *switches = &table->switches;
    switch (kind) {
    case FV_GEOMETRY_SKY:
    case FV_GEOMETRY_SUNSET:
    case FV_GEOMETRY_VOID:
        return switches->sky;
    case FV_GEOMETRY_SUN:
        return switches->sun;
    case FV_GEOMETRY_MOON:
        return switches->moon;
    case FV_GEOMETRY_STARS:
        return switches->stars;
    case FV_GEOMETRY_WEATHER:
        return switches->weather;
    case FV_GEOMETRY_CLOUDS:
        return table->settings.clouds != FV_CLOUDS_OFF;
    default:
        break;
    }

    const enum render_stage stage = GEOMETRY_ROUTES[kind].stage;
    return !switches->skip_all_rendering ||
           !((GEOMETRY_KINDS[kind].flags & GEOMETRY_TERRAIN) || stage == RENDER_STAGE_ENTITIES ||
             stage == RENDER_STAGE_BLOCK_ENTITIES);
}

static unsigned lacking_attributes(enum vertex_format vertex)
{
    return (vertex < VERTEX_TEXTURED ? GEOMETRY_LACKS_UV : 0) |
           (vertex < VERTEX_SHADED ? GEOMETRY_LACKS_NORMAL : 0) |
           (vertex < VERTEX_TERRAIN ? GEOMETRY_LACKS_BLOCK : 0);
}

/* Terrain does not blend anyway, so a pack that says so is likely to keep data in alpha. Older ones
 * store values just under a half there, and count on the threshold of Iris 1.8. */
static bool keeps_data_in_alpha(const struct program *program)
{
    return program->blend.given && !program->blend.blend.enabled;
}

static float alpha_ref_of(const struct program *program, fv_geometry kind, fv_view_kind view)
{
    if (program->has_alpha_test)
        return program->alpha_ref;
    if (kind == FV_GEOMETRY_TERRAIN_TRANSLUCENT && view == FV_VIEW_CAMERA)
        return ALPHA_NOT_ZERO;
    if (kind == FV_GEOMETRY_TERRAIN_CUTOUT && view == FV_VIEW_CAMERA &&
        keeps_data_in_alpha(program))
        return ALPHA_ONE_TENTH;
    return GEOMETRY_KINDS[kind].alpha_ref;
}

static unsigned geometry_flags(const struct switches *switches, fv_geometry kind, fv_view_kind view)
{
    unsigned flags = GEOMETRY_KINDS[kind].flags | lacking_attributes(GEOMETRY_ROUTES[kind].vertex);

    /* The far side of a hill casts a shadow even where its near side is not drawn. */
    if (view == FV_VIEW_SHADOW ||
        (kind == FV_GEOMETRY_TERRAIN_SOLID && switches->back_face_solid) ||
        (kind == FV_GEOMETRY_TERRAIN_CUTOUT && switches->back_face_cutout))
        flags |= GEOMETRY_TWO_SIDED;
    if ((kind == FV_GEOMETRY_WEATHER && switches->rain_depth) ||
        (kind == FV_GEOMETRY_BEACON_BEAM && switches->beacon_beam_depth))
        flags &= ~(unsigned)GEOMETRY_NO_DEPTH_WRITE;
    return flags;
}

void check_target_sizes(struct planner *planner, const struct program *program,
                        const struct plan_target *target)
{
    planner->reporter->program = program->name;
    for (int i = 0; i < program->target_count; i++) {
        const int buffer = program->targets[i];
        if (buffer >= 0 && !extent_equal(&planner->colors[buffer].buffer->extent, &target->extent))
            report(planner->reporter, &PROBLEM_GEOMETRY_TARGET_SIZE,
                   program->built_in ? planner->colors[buffer].buffer->size_where
                                     : program->targets_where,
                   "geometry is drawn to colortex%d, which does not have the screen's size",
                   buffer);
    }
}

static void add_geometry(struct planner *planner, fv_view_kind view, fv_geometry kind)
{
    const struct program_table *table = planner->table;
    const struct program *program = table->geometry[view][kind];
    const bool shadow = view == FV_VIEW_SHADOW;
    if (!program || !(shadow ? shadow_draws(&table->shadow, kind) : camera_draws(table, kind)))
        return;

    const struct geometry_kind *usual = &GEOMETRY_KINDS[kind];
    struct geometry_step step = {
        .target = program_target(planner, program, main_texture,
                                 shadow ? (struct blend){0} : *usual->blend),
        .kind = kind,
        .view = view,
        .flags = geometry_flags(&table->switches, kind, view),
        .alpha_ref = alpha_ref_of(program, kind, view),
    };
    step.target.depth.texture = shadow ? planner->shadow_depths[0] : planner->depths[0];
    if (!shadow)
        check_target_sizes(planner, program, &step.target);
    add_geometry_step(planner, program, step);
}

static void add_each(struct planner *planner, fv_view_kind view, const fv_geometry *kinds,
                     size_t count)
{
    for (size_t i = 0; i < count; i++)
        add_geometry(planner, view, kinds[i]);
}

static const fv_geometry SKY[] = {
    FV_GEOMETRY_SKY,  FV_GEOMETRY_SUNSET, FV_GEOMETRY_SKY_TEXTURE, FV_GEOMETRY_SUN,
    FV_GEOMETRY_MOON, FV_GEOMETRY_STARS,  FV_GEOMETRY_VOID,
};
static const fv_geometry TERRAIN[] = {FV_GEOMETRY_TERRAIN_SOLID, FV_GEOMETRY_TERRAIN_CUTOUT};
static const fv_geometry SOLIDS[] = {
    FV_GEOMETRY_ENTITIES,       FV_GEOMETRY_PLAYER,
    FV_GEOMETRY_BLOCK_ENTITIES, FV_GEOMETRY_BLOCK_ENTITIES_LUMINOUS,
    FV_GEOMETRY_LEASH,          FV_GEOMETRY_ENTITY_EYES,
    FV_GEOMETRY_GLINT,          FV_GEOMETRY_BEACON_BEAM,
    FV_GEOMETRY_DAMAGED_BLOCK,  FV_GEOMETRY_OUTLINE,
};
static const fv_geometry TRANSLUCENT_MODELS[] = {
    FV_GEOMETRY_ENTITIES_TRANSLUCENT,
    FV_GEOMETRY_BLOCK_ENTITIES_TRANSLUCENT,
    FV_GEOMETRY_LIGHTNING,
};
static const fv_geometry LAST[] = {
    FV_GEOMETRY_CLOUDS,
    FV_GEOMETRY_WEATHER,
    FV_GEOMETRY_WORLD_BORDER,
    FV_GEOMETRY_HAND_TRANSLUCENT,
};

void add_shadow_geometry(struct planner *planner)
{
    add_far_shadow(planner, FV_GEOMETRY_FAR_TERRAIN);
    add_each(planner, FV_VIEW_SHADOW, TERRAIN, COUNT_OF(TERRAIN));
    add_each(planner, FV_VIEW_SHADOW, SOLIDS, COUNT_OF(SOLIDS));
    add_each(planner, FV_VIEW_SHADOW, TRANSLUCENT_MODELS, COUNT_OF(TRANSLUCENT_MODELS));
    add_copy(planner, planner->shadow_depths[0], planner->shadow_depths[1]);
    add_far_shadow(planner, FV_GEOMETRY_FAR_WATER);
    add_geometry(planner, FV_VIEW_SHADOW, FV_GEOMETRY_TERRAIN_TRANSLUCENT);
}

void add_opaque_geometry(struct planner *planner)
{
    const struct switches *switches = &planner->table->switches;

    add_each(planner, FV_VIEW_CAMERA, SKY, COUNT_OF(SKY));
    add_far_before_terrain(planner);
    add_each(planner, FV_VIEW_CAMERA, TERRAIN, COUNT_OF(TERRAIN));
    add_far_after_terrain(planner);
    add_each(planner, FV_VIEW_CAMERA, SOLIDS, COUNT_OF(SOLIDS));
    if (!switches->separate_entity_draws)
        add_each(planner, FV_VIEW_CAMERA, TRANSLUCENT_MODELS, COUNT_OF(TRANSLUCENT_MODELS));
    if (switches->particles != PARTICLES_AFTER)
        add_geometry(planner, FV_VIEW_CAMERA, FV_GEOMETRY_PARTICLES);
    if (switches->particles == PARTICLES_BEFORE)
        add_geometry(planner, FV_VIEW_CAMERA, FV_GEOMETRY_PARTICLES_TRANSLUCENT);

    if (planner->table->center_depth)
        add_dispatch(planner, planner->table->center_depth, false);
    add_copy(planner, planner->depths[0], planner->depths[2]);
    add_geometry(planner, FV_VIEW_CAMERA, FV_GEOMETRY_HAND);
    add_copy(planner, planner->depths[0], planner->depths[1]);
}

void add_translucent_geometry(struct planner *planner)
{
    const struct switches *switches = &planner->table->switches;

    add_far_before_water(planner);
    if (switches->separate_entity_draws)
        add_each(planner, FV_VIEW_CAMERA, TRANSLUCENT_MODELS, COUNT_OF(TRANSLUCENT_MODELS));
    add_geometry(planner, FV_VIEW_CAMERA, FV_GEOMETRY_TERRAIN_TRANSLUCENT);
    if (switches->particles == PARTICLES_AFTER)
        add_geometry(planner, FV_VIEW_CAMERA, FV_GEOMETRY_PARTICLES);
    if (switches->particles != PARTICLES_BEFORE)
        add_geometry(planner, FV_VIEW_CAMERA, FV_GEOMETRY_PARTICLES_TRANSLUCENT);
    add_each(planner, FV_VIEW_CAMERA, LAST, COUNT_OF(LAST));
}
