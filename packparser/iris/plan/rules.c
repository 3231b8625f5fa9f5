/* The table's settings, as the rules that the runtime derives uniforms and views by. */
#include "packparser/iris/plan/planner.h"

/* The reference says ticks, but Iris counts tenths of a second, and packs are tuned to Iris. */
#define HALF_LIFE_UNIT 0.1f

/* Iris takes a geometry stage or an image in the shadow program as a sign of voxelising. */
static bool voxelises(const struct planner *planner)
{
    const struct program *shadow =
        planner->table->geometry[FV_VIEW_SHADOW][FV_GEOMETRY_TERRAIN_SOLID];
    const struct plan_program *program = map_get(&planner->programs, str_from(shadow->name));
    return program->glsl->stages[FV_STAGE_GEOMETRY] || program->images.count > 0 ||
           program->storage.count > 0;
}

/* What lies behind such terrain shows through it. */
static bool blends_opaque_terrain(const struct plan *plan)
{
    bool blends = false;
    VEC_EACH(const struct step, step, &plan->frame) {
        const struct geometry_step *geometry = &step->geometry;
        if (step->kind != STEP_GEOMETRY || geometry->view != FV_VIEW_CAMERA ||
            (geometry->kind != FV_GEOMETRY_TERRAIN_SOLID &&
             geometry->kind != FV_GEOMETRY_TERRAIN_CUTOUT))
            continue;

        for (int i = 0; i < geometry->target.color_count; i++)
            blends |= geometry->target.blends[i].enabled;
    }
    return blends;
}

static struct shadow_rules shadow_rules_from(const struct planner *planner)
{
    const struct shadow_settings *shadow = &planner->table->shadow;
    const bool reversed = shadow->culling == SHADOW_CULLING_REVERSED;
    const float multiplier =
        reversed && shadow->render_multiplier < 0 ? 1 : shadow->render_multiplier;
    const float distance = multiplier > 0 ? shadow->distance * multiplier : 0;

    return (struct shadow_rules){
        .half_width = shadow->distance,
        .near_plane = shadow->near_plane,
        .far_plane = shadow->far_plane,
        .fov = shadow->fov,
        .interval = shadow->interval,
        .follows_end_flash = shadow->end_flash,
        .cull_to_camera = shadow->culling == SHADOW_CULLING_DEFAULT
                              ? !voxelises(planner)
                              : shadow->culling != SHADOW_CULLING_DISTANCE,
        .keep_distance = reversed ? shadow->voxel_distance * multiplier : 0,
        .terrain_distance = distance,
        .entity_distance =
            distance * (shadow->entity_multiplier > 0 ? shadow->entity_multiplier : 1),
    };
}

struct world_rules world_rules_from(const struct planner *planner, bool has_shadows)
{
    const struct program_table *table = planner->table;
    const struct switches *switches = &table->switches;
    struct world_rules rules = {
        .dimension = table->dimension,
        .settings = table->settings,
        .shadow = shadow_rules_from(planner),
        .far = far_rules_from(&table->far),
        .frustum_culling = switches->frustum_culling,
        .occlusion_culling = switches->occlusion_culling && !blends_opaque_terrain(planner->plan),
        .old_hand_light = switches->old_hand_light,
        .end_has_sky_light = true,
        .wetting = switches->wetness_half_life * HALF_LIFE_UNIT,
        .drying = switches->dryness_half_life * HALF_LIFE_UNIT,
        .eye_brightness = switches->eye_brightness_half_life * HALF_LIFE_UNIT,
        .center_depth = switches->center_depth_half_life * HALF_LIFE_UNIT,
    };
    rules.settings.has_shadows = has_shadows;
    rules.settings.has_far_terrain = rules.far.is_drawn;
    return rules;
}
