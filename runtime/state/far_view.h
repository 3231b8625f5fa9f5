/* The projection of far terrain, and the views in which a host draws it. */
#ifndef RUNTIME_STATE_FAR_VIEW_H
#define RUNTIME_STATE_FAR_VIEW_H

#include "plan/plan.h"

struct far_camera {
    fv_camera camera; /* the host's, with far terrain's projection and distance */
    float near_plane, far_plane;
};

/* Without far terrain, the camera stays as it is. */
struct far_camera far_camera_of(const struct far_rules *rules, const fv_camera *camera);

fv_view far_camera_view(const struct world_rules *rules, const fv_camera *far_camera);

#endif
