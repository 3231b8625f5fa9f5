#include "client/world/voxels.h"

#include <math.h>
#include <stdlib.h>

_Static_assert(BLOCK_COUNT <= 256 && WORLD_HEIGHT < 256, "cells and spans hold bytes");

bool voxels_create(struct voxels *voxels, struct landscape landscape, struct area area, int rim)
{
    int width = (area.east - area.west + 1 + 2 * rim) * CHUNK_SIZE;
    int length = (area.south - area.north + 1 + 2 * rim) * CHUNK_SIZE;
    size_t columns = (size_t)width * (size_t)length;
    *voxels = (struct voxels){
        .landscape = landscape,
        .west = (area.west - rim) * CHUNK_SIZE,
        .north = (area.north - rim) * CHUNK_SIZE,
        .width = width,
        .length = length,
        .cells = calloc(columns * WORLD_HEIGHT, sizeof(struct cell)),
        .spans = calloc(columns, sizeof(struct span)),
    };
    if (voxels->cells && voxels->spans)
        return true;

    voxels_free(voxels);
    return false;
}

void voxels_free(struct voxels *voxels)
{
    free(voxels->cells);
    free(voxels->spans);
    *voxels = (struct voxels){0};
}

struct span voxels_reach(const struct voxels *voxels, int x, int z)
{
    struct span reach = voxels->spans[column_index(voxels, x, z)];
    for (enum face face = FACE_NORTH; face < FACE_NONE; face++) {
        const int *step = FACE_STEPS[face];
        if (!voxels_hold(voxels, x + step[0], 0, z + step[2]))
            continue;

        struct span span = voxels->spans[column_index(voxels, x + step[0], z + step[2])];
        reach.low = span.low < reach.low ? span.low : reach.low;
        reach.high = span.high > reach.high ? span.high : reach.high;
    }
    return reach;
}

struct cell cell_at(const struct voxels *voxels, int x, int y, int z)
{
    if (voxels_hold(voxels, x, y, z))
        return column_cells(voxels, x, z)[y];

    bool has_sky = voxels->landscape.realm != REALM_NETHER;
    return (struct cell){.block = BLOCK_AIR, .light = has_sky ? MAX_LIGHT << (4 * LIGHT_SKY) : 0};
}

int floor_below(const struct voxels *voxels, int x, int y, int z)
{
    for (; y > 0; y--) {
        enum block below = cell_at(voxels, x, y - 1, z).block;
        if (below != BLOCK_AIR && !block_is(below, TRAIT_SHIFTED))
            break;
    }
    return y;
}

struct cell cell_around(const struct voxels *voxels, const double position[3])
{
    return cell_at(voxels, (int)floor(position[0]), (int)floor(position[1]),
                   (int)floor(position[2]));
}

static bool strip_holds(const struct strip *strip, int x, int y, int z)
{
    return z >= strip->north && z < strip->south && voxels_hold(strip->voxels, x, y, z);
}

void strip_set(const struct strip *strip, int x, int y, int z, enum block block)
{
    if (strip_holds(strip, x, y, z))
        column_cells(strip->voxels, x, z)[y].block = (uint8_t)block;
}

void strip_add(const struct strip *strip, int x, int y, int z, enum block block)
{
    if (strip_holds(strip, x, y, z) && column_cells(strip->voxels, x, z)[y].block == BLOCK_AIR)
        strip_set(strip, x, y, z, block);
}
