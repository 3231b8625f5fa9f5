/* Sky and block light, spread by the game's rules. */
#include "base/pool.h"
#include "client/support/support.h"
#include "client/world/voxels.h"

#include <stdlib.h>

/* Light reaches less than half across a band, so every other band can be flooded at once. */
enum {
    BAND_ROWS = 2 * CHUNK_SIZE
};

struct flood {
    struct voxels *voxels;
    enum light_kind kind;
    int (*queue)[3];
    size_t count;
    size_t capacity;
    bool failed;
};

struct phase {
    struct voxels *voxels;
    int parity;
};

static void set_light(struct cell *cell, enum light_kind kind, int level)
{
    cell->light = (uint8_t)((cell->light & ~(MAX_LIGHT << (4 * kind))) | level << (4 * kind));
}

/* Full sky light falls without loss until something dims it. */
static void drop_sky_light(struct cell *column)
{
    for (int y = WORLD_HEIGHT - 1; y >= 0; y--) {
        if (block_is(column[y].block, TRAIT_OPAQUE | TRAIT_DIMS))
            return;
        set_light(&column[y], LIGHT_SKY, MAX_LIGHT);
        if (block_is(column[y].block, TRAIT_ROOFS))
            return;
    }
}

static struct span measure_column(const struct cell *column)
{
    int low = 0;
    while (low < WORLD_HEIGHT && block_is(column[low].block, TRAIT_OPAQUE))
        low++;

    int high = WORLD_HEIGHT;
    bool roofed = block_is(column[high - 1].block, TRAIT_OPAQUE);
    while (high > low && (roofed ? block_is(column[high - 1].block, TRAIT_OPAQUE)
                                 : column[high - 1].block == BLOCK_AIR))
        high--;

    /* The opaque block at either end shows a face, and may give light. */
    return (struct span){.low = (uint8_t)(low > 0 ? low - 1 : 0),
                         .high = (uint8_t)(high + (roofed && high < WORLD_HEIGHT))};
}

static bool prepare_row(void *context, size_t row)
{
    struct voxels *voxels = context;
    int z = voxels->north + (int)row;
    for (int x = voxels->west; x < voxels->west + voxels->width; x++) {
        struct cell *column = column_cells(voxels, x, z);
        voxels->spans[column_index(voxels, x, z)] = measure_column(column);
        if (voxels->landscape.realm != REALM_NETHER)
            drop_sky_light(column);
    }
    return true;
}

static void enqueue(struct flood *flood, int x, int y, int z)
{
    int(*queue)[3] = with_room(flood->queue, &flood->capacity, flood->count + 1, sizeof *queue);
    if (!queue) {
        flood->failed = true;
        return;
    }
    flood->queue = queue;
    queue[flood->count][0] = x;
    queue[flood->count][1] = y;
    queue[flood->count++][2] = z;
}

static void light_neighbours(struct flood *flood, int x, int y, int z)
{
    struct cell source = column_cells(flood->voxels, x, z)[y];
    int level = cell_light(source, flood->kind) - 1;

    for (enum face face = 0; face < FACE_NONE && level > 0; face++) {
        const int *step = FACE_STEPS[face];
        if (!voxels_hold(flood->voxels, x + step[0], y + step[1], z + step[2]))
            continue;

        struct cell *cell = &column_cells(flood->voxels, x + step[0], z + step[2])[y + step[1]];
        if (cell_light(*cell, flood->kind) >= level || block_is(cell->block, TRAIT_OPAQUE))
            continue;
        if (step[1] != 0 && block_is(step[1] < 0 ? source.block : cell->block, TRAIT_ROOFS))
            continue;

        set_light(cell, flood->kind, level);
        enqueue(flood, x + step[0], y + step[1], z + step[2]);
    }
}

static void seed_column(struct flood *flood, int x, int z)
{
    struct cell *column = column_cells(flood->voxels, x, z);
    struct span span = voxels_reach(flood->voxels, x, z);

    for (int y = span.low; y <= span.high && y < WORLD_HEIGHT; y++) {
        int emission = BLOCK_TYPES[column[y].block].emission;
        if (flood->kind == LIGHT_SKY && cell_light(column[y], LIGHT_SKY) == MAX_LIGHT) {
            light_neighbours(flood, x, y, z);
        } else if (flood->kind == LIGHT_BLOCK && emission > cell_light(column[y], LIGHT_BLOCK)) {
            set_light(&column[y], LIGHT_BLOCK, emission);
            enqueue(flood, x, y, z);
        }
    }
}

static bool flood_band(void *context, size_t index)
{
    const struct phase *phase = context;
    struct voxels *voxels = phase->voxels;
    int first_row = (2 * (int)index + phase->parity) * BAND_ROWS;
    struct flood flood = {.voxels = voxels};

    for (flood.kind = LIGHT_BLOCK; flood.kind <= LIGHT_SKY; flood.kind++) {
        flood.count = 0;
        for (int row = first_row; row < first_row + BAND_ROWS && row < voxels->length; row++) {
            for (int x = voxels->west; x < voxels->west + voxels->width; x++)
                seed_column(&flood, x, voxels->north + row);
        }
        for (size_t i = 0; i < flood.count; i++)
            light_neighbours(&flood, flood.queue[i][0], flood.queue[i][1], flood.queue[i][2]);
    }
    free(flood.queue);
    return !flood.failed;
}

bool voxels_illuminate(struct voxels *voxels)
{
    const size_t band_pairs = (size_t)voxels->length / (2 * BAND_ROWS) + 1;
    return pool_try((size_t)voxels->length, prepare_row, voxels) &&
           pool_try(band_pairs, flood_band, &(struct phase){.voxels = voxels, .parity = 0}) &&
           pool_try(band_pairs, flood_band, &(struct phase){.voxels = voxels, .parity = 1});
}
