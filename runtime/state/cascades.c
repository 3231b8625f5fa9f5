#include "runtime/state/cascades.h"

#include "runtime/math.h"
#include "runtime/state/views.h"

/* The texel grid turns with the light, around a point of a grid this wide near the camera. */
#define ANCHOR_SPACING 256.0

/* Looks along the light at the camera, from that far away. */
static void place_light(struct frame_uniforms *uniforms, float distance)
{
    vec3 eye;
    glm_mat4_mulv3(uniforms->gbufferModelViewInverse, uniforms->shadowLightPosition, 0, eye);
    glm_vec3_scale_as(eye, distance, eye);

    const bool is_along_z = fabsf(eye[2]) > 0.999f * distance;
    glm_lookat(eye, (vec3){0}, is_along_z ? GLM_YUP : GLM_ZUP, uniforms->shadowModelView);
    glm_mat4_inv(uniforms->shadowModelView, uniforms->shadowModelViewInverse);
}

/* It moves in whole texels of the world, so that the shadow's edges do not crawl. */
static void find_centre(struct frame_uniforms *uniforms, const fv_camera *camera, float ahead,
                        float texel, vec3 centre)
{
    vec3 from_anchor;
    for (int axis = 0; axis < 3; axis++)
        from_anchor[axis] = (float)remainder(camera->position[axis], ANCHOR_SPACING);
    glm_mat4_mulv3(uniforms->shadowModelView, from_anchor, 0, from_anchor);

    glm_vec3_scale_as(uniforms->gbufferModelViewInverse[2], -ahead, centre);
    glm_mat4_mulv3(uniforms->shadowModelView, centre, 1, centre);
    for (int axis = 0; axis < 2; axis++)
        centre[axis] =
            roundf((centre[axis] + from_anchor[axis]) / texel) * texel - from_anchor[axis];
}

static fv_view view_of(const struct world_rules *rules, struct frame_uniforms *uniforms, int index)
{
    const float *cascade = uniforms->fv_Cascades[index];
    const float radius = cascade[3];
    const float depth = uniforms->fv_Cascades[0][3];
    mat4 projection;
    glm_ortho(cascade[0] - radius, cascade[0] + radius, cascade[1] - radius, cascade[1] + radius,
              -cascade[2] - depth, -cascade[2] + depth, projection);

    fv_camera light = {0};
    memcpy(light.view, uniforms->shadowModelView, sizeof light.view);
    memcpy(light.projection, projection, sizeof light.projection);
    fv_view view = camera_view(rules, &light);
    view.kind = FV_VIEW_SHADOW;
    view.may_occlude = false;
    return view;
}

void cascades_update(const struct world_rules *rules, const fv_camera *camera,
                     struct frame_uniforms *uniforms, fv_view views[MOST_CASCADES])
{
    const struct shadow_rules *shadow = &rules->shadow;
    if (shadow->cascade_count == 0)
        return;

    /* Seen from halfway out, this reaches the points to either side at the render distance. */
    const float reach = fmaxf(camera->render_distance, 1);
    const float widest = ceilf(reach * sqrtf(0.75f));
    place_light(uniforms, widest);

    for (int i = 0; i < shadow->cascade_count; i++) {
        const float given = shadow->cascade_radii[i];
        const float radius = given > 0 ? given : widest;
        find_centre(uniforms, camera, given > 0 ? given : reach / 2,
                    2 * radius / (float)shadow->cascade_texels, uniforms->fv_Cascades[i]);
        uniforms->fv_Cascades[i][3] = radius;
        views[i] = view_of(rules, uniforms, i);
    }
}
