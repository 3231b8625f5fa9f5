#include "client/draw/occluders.h"

#include <math.h>
#include <string.h>

/* The corners of the near plane are closer to the eyes than this. */
#define EYE_RADIUS 0.25

static void find_pillar(bool filled[WORLD_HEIGHT], const struct voxels *voxels, int west, int north)
{
    int top = WORLD_HEIGHT; /* nothing is filled from here up */
    memset(filled, true, WORLD_HEIGHT);

    for (int z = north - CORE_DEPTH; z < north + PILLAR_SIZE + CORE_DEPTH; z++) {
        for (int x = west - CORE_DEPTH; x < west + PILLAR_SIZE + CORE_DEPTH; x++) {
            const struct cell *column = column_cells(voxels, x, z);
            int low = voxels->spans[column_index(voxels, x, z)].low;
            for (int y = low; y < top + CORE_DEPTH && y < WORLD_HEIGHT; y++) {
                if (block_is(column[y].block, TRAIT_OPAQUE))
                    continue;
                for (int near = y - CORE_DEPTH; near <= y + CORE_DEPTH; near++) {
                    if (near >= 0 && near < WORLD_HEIGHT)
                        filled[near] = false;
                }
            }
            while (top > 0 && !filled[top - 1])
                top--;
        }
    }
}

void core_find(struct core *core, const struct voxels *voxels, int x, int z)
{
    for (int row = -1; row <= CHUNK_PILLARS; row++) {
        for (int column = -1; column <= CHUNK_PILLARS; column++)
            find_pillar(core->filled[row + 1][column + 1], voxels, x + column * PILLAR_SIZE,
                        z + row * PILLAR_SIZE);
    }
}

static bool shows_face(const struct core *core, int column, int row, int y, enum face face)
{
    const int *step = FACE_STEPS[face];
    int beyond = y + step[1];
    return core->filled[row + 1][column + 1][y] && beyond >= 0 && beyond < WORLD_HEIGHT &&
           !core->filled[row + 1 + step[2]][column + 1 + step[0]][beyond];
}

void core_visit_faces(const struct core *core, int bottom, face_visitor visit, void *context)
{
    for (int i = 0; i < CHUNK_PILLARS * CHUNK_PILLARS * FACE_NONE; i++) {
        enum face face = (enum face)(i % FACE_NONE);
        int column = i / FACE_NONE % CHUNK_PILLARS;
        int row = i / FACE_NONE / CHUNK_PILLARS;
        float west = (float)(column * PILLAR_SIZE);
        float north = (float)(row * PILLAR_SIZE);

        for (int from = 0, to = 0; from < CHUNK_SIZE; from = ++to) {
            while (to < CHUNK_SIZE && shows_face(core, column, row, bottom + to, face))
                to++;
            if (to > from)
                visit(context, (float[]){west, (float)from, north},
                      (float[]){west + PILLAR_SIZE, (float)to, north + PILLAR_SIZE}, face);
        }
    }
}

bool eyes_are_in_the_open(const struct voxels *voxels, const double eyes[3])
{
    for (int corner = 0; corner < 8; corner++) {
        int at[3];
        for (int axis = 0; axis < 3; axis++)
            at[axis] = (int)floor(eyes[axis] + (corner >> axis & 1 ? EYE_RADIUS : -EYE_RADIUS));
        at[1] = at[1] < 0 ? 0 : at[1] >= WORLD_HEIGHT ? WORLD_HEIGHT - 1 : at[1];

        if (!voxels_hold(voxels, at[0], at[1], at[2]) ||
            block_is(cell_at(voxels, at[0], at[1], at[2]).block, TRAIT_OPAQUE))
            return false;
    }
    return true;
}
