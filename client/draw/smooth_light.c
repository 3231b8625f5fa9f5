#include "client/draw/smooth_light.h"

#include <string.h>

/* An occluding block counts this much, where open air counts 1. */
#define OCCLUDED 0.2f

/* A cell in the dark counts as the dimmest lit one, or walls would be black where they meet. */
static float mean_light(const struct cell cells[4], enum light_kind kind)
{
    int sum = 0;
    int dark = 0;
    int dimmest = MAX_LIGHT;
    for (int i = 0; i < 4; i++) {
        int level = cell_light(cells[i], kind);
        sum += level;
        dark += level == 0;
        dimmest = level > 0 && level < dimmest ? level : dimmest;
    }
    return dark == 4 ? 0 : (float)(sum + dark * dimmest) / 4;
}

/* `around` is the plane of cells in front of a face; u and v are 0 or 2, and pick a corner. */
static struct corner_light light_corner(struct cell around[3][3], int u, int v)
{
    struct cell cells[4] = {around[1][1], around[u][1], around[1][v], around[u][v]};
    if (block_is(cells[1].block, TRAIT_OPAQUE) && block_is(cells[2].block, TRAIT_OPAQUE))
        cells[3] = cells[1];

    struct corner_light light = {
        .levels = {mean_light(cells, LIGHT_BLOCK), mean_light(cells, LIGHT_SKY)}};
    for (int i = 0; i < 4; i++) {
        const struct block_type *type = &BLOCK_TYPES[cells[i].block];
        light.openness += (type->traits & TRAIT_SHADES && !type->emission ? OCCLUDED : 1) / 4;
    }
    return light;
}

static void light_smoothly(const struct voxels *voxels, const int front[3],
                           const struct model_quad *quad, struct corner_light lights[4])
{
    static const int PLANE_AXES[3][2] = {{0, 2}, {0, 1}, {2, 1}};
    const int *axes = PLANE_AXES[quad->facing / 2];

    struct cell around[3][3];
    for (int i = 0; i < 9; i++) {
        int at[3] = {front[0], front[1], front[2]};
        at[axes[0]] += i / 3 - 1;
        at[axes[1]] += i % 3 - 1;
        around[i / 3][i % 3] = cell_at(voxels, at[0], at[1], at[2]);
    }

    memset(lights, 0, 4 * sizeof *lights);
    for (int corner = 0; corner < 4; corner++) {
        struct corner_light light = light_corner(around, corner & 2, (corner & 1) * 2);
        for (int i = 0; i < 4; i++) {
            float u = quad->corners[i].position[axes[0]];
            float v = quad->corners[i].position[axes[1]];
            float weight = (corner & 2 ? u : 1 - u) * (corner & 1 ? v : 1 - v);
            lights[i].levels[LIGHT_BLOCK] += weight * light.levels[LIGHT_BLOCK];
            lights[i].levels[LIGHT_SKY] += weight * light.levels[LIGHT_SKY];
            lights[i].openness += weight * light.openness;
        }
    }
}

void light_quad(const struct voxels *voxels, const int block[3], const struct model_quad *quad,
                struct corner_light lights[4])
{
    int front[3] = {block[0], block[1], block[2]};
    for (int axis = 0; axis < 3 && quad->facing != FACE_NONE && quad->on_boundary; axis++)
        front[axis] += FACE_STEPS[quad->facing][axis];

    int emission = BLOCK_TYPES[cell_at(voxels, block[0], block[1], block[2]).block].emission;
    if (quad->facing != FACE_NONE && emission == 0) {
        light_smoothly(voxels, front, quad, lights);
        return;
    }

    struct cell cell = cell_at(voxels, front[0], front[1], front[2]);
    int level = cell_light(cell, LIGHT_BLOCK) > emission ? cell_light(cell, LIGHT_BLOCK) : emission;
    for (int i = 0; i < 4; i++)
        lights[i] = (struct corner_light){
            .levels = {(float)level, (float)cell_light(cell, LIGHT_SKY)}, .openness = 1};
}
