/* Turns the landscape into blocks, a row of chunks to a job. */
#include "base/pool.h"
#include "client/support/support.h"
#include "client/world/features.h"

enum {
    SOIL_DEPTH = 3
};

static void fill_run(struct cell *column, int from, int to, enum block block)
{
    for (int y = from > 0 ? from : 0; y < to && y < WORLD_HEIGHT; y++)
        column[y].block = (uint8_t)block;
}

static void fill_column(struct cell *column, const struct land *land)
{
    int soil =
        land->ground - SOIL_DEPTH > land->void_below ? land->ground - SOIL_DEPTH : land->void_below;
    fill_run(column, land->void_below, soil, land->rock);
    fill_run(column, soil, land->ground, land->soil);
    fill_run(column, land->ground - 1, land->ground, land->surface);
    fill_run(column, land->ground, land->fluid_level, land->fluid);
    fill_run(column, land->open_space, WORLD_HEIGHT, land->rock);
}

static bool generate_strip(void *context, size_t index)
{
    struct voxels *voxels = context;
    int north = voxels->north + (int)index * CHUNK_SIZE;
    struct strip strip = {.voxels = voxels, .north = north, .south = north + CHUNK_SIZE};

    for (int z = strip.north; z < strip.south; z++) {
        for (int x = voxels->west; x < voxels->west + voxels->width; x++) {
            struct land land = land_at(&voxels->landscape, x, z);
            fill_column(column_cells(voxels, x, z), &land);
            grow_plant(&strip, &land, x, z);
        }
    }
    grow_trees(&strip);
    if (voxels->landscape.realm == REALM_OVERWORLD)
        dig_cave(&strip);
    raise_buildings(&strip);
    return true;
}

void voxels_generate(struct voxels *voxels)
{
    pool_try((size_t)voxels->length / CHUNK_SIZE, generate_strip, voxels);
}

bool voxels_build(struct voxels *voxels, struct landscape landscape, struct area area)
{
    _Static_assert(MAX_LIGHT < CHUNK_SIZE, "light crosses one chunk at most");
    if (!voxels_create(voxels, landscape, area, 1))
        return false;

    voxels_generate(voxels);
    return voxels_illuminate(voxels);
}
