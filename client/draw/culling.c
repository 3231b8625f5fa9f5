#include "client/draw/culling.h"

#include "client/world/voxels.h"

#include <math.h>

#define HALF_SECTION (CHUNK_SIZE / 2.0f)

/* Packs move vertices, to make leaves wave, so a section may reach a little beyond its box. */
#define REACH (HALF_SECTION + 1)

bool section_is_visible(const fv_view *view, const float corner[3])
{
    float gap = 0;
    for (int axis = 0; axis < 3; axis++)
        gap = fmaxf(gap, fabsf(corner[axis] + HALF_SECTION) - HALF_SECTION);
    if (view->keep_distance > 0 && gap <= view->keep_distance)
        return true;
    if (view->max_distance > 0 && gap > view->max_distance)
        return false;

    for (int i = 0; i < view->plane_count; i++) {
        const float *plane = view->planes[i];
        float innermost = plane[3];
        for (int axis = 0; axis < 3; axis++)
            innermost += plane[axis] * (corner[axis] + HALF_SECTION) + fabsf(plane[axis]) * REACH;
        if (innermost < 0)
            return false;
    }
    return true;
}

/* Back faces cast shadows too, and packs that voxelise read them. */
bool facing_is_visible(const fv_view *view, const float corner[3], enum face facing)
{
    if (view->kind != FV_VIEW_CAMERA || facing == FACE_NONE)
        return true;

    float ahead = 0;
    for (int axis = 0; axis < 3; axis++)
        ahead += (float)FACE_STEPS[facing][axis] * (corner[axis] + HALF_SECTION);
    return ahead < REACH;
}
