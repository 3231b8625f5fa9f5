#include "client/draw/stage.h"

#include <math.h>

void stage_blocks(const struct stage *stage, int reach, bool (*wanted)(enum block block),
                  void (*visit)(const struct stage *stage, enum block block, const double at[3]))
{
    bool is_wanted[BLOCK_COUNT];
    for (enum block block = 0; block < BLOCK_COUNT; block++)
        is_wanted[block] = wanted(block);

    int centre_x = (int)floor(stage->view->position[0]);
    int centre_z = (int)floor(stage->view->position[2]);
    for (int z = centre_z - reach; z <= centre_z + reach; z++) {
        for (int x = centre_x - reach; x <= centre_x + reach; x++) {
            if (!voxels_hold(stage->voxels, x, 0, z))
                continue;

            const struct cell *column = column_cells(stage->voxels, x, z);
            struct span span = stage->voxels->spans[column_index(stage->voxels, x, z)];
            for (int y = span.low; y < span.high; y++) {
                if (is_wanted[column[y].block])
                    visit(stage, column[y].block, (double[]){x + 0.5, y, z + 0.5});
            }
        }
    }
}

void relative_to_camera(const struct stage *stage, const double position[3], float relative[3])
{
    for (int axis = 0; axis < 3; axis++)
        relative[axis] = (float)(position[axis] - stage->view->position[axis]);
}

void stage_lit_quad(const struct stage *stage, fv_vertex quad[4], struct cell cell)
{
    for (int i = 0; i < 4; i++) {
        quad[i].light[LIGHT_BLOCK] = (uint8_t)(16 * cell_light(cell, LIGHT_BLOCK));
        quad[i].light[LIGHT_SKY] = (uint8_t)(16 * cell_light(cell, LIGHT_SKY));
    }
    batches_add(stage->batches, quad);
}
