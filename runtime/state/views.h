/* The camera's and the shadow's points of view, with what a host may cull from each. */
#ifndef RUNTIME_STATE_VIEWS_H
#define RUNTIME_STATE_VIEWS_H

#include "plan/plan.h"

fv_view camera_view(const struct world_rules *rules, const fv_camera *camera);

/* `light` points from the world to the light. `reach` is how far terrain is drawn. */
fv_view shadow_view(const struct shadow_rules *rules, const fv_camera *camera,
                    const float rotation[16], const float light[3], float reach);

/* The shadow's rotation for a light that has turned that far across the sky, from 0 to 0.5. */
void shadow_rotation(float shadow_angle, float sun_path_rotation, float rotation[16]);

/* The same for a light in any direction. */
void shadow_rotation_towards(const float light[3], float rotation[16]);

#endif
