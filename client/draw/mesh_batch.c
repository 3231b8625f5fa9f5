#include "client/draw/mesh_batch.h"

#include "base/pool.h"
#include "client/support/support.h"

#include <stdlib.h>

struct tile_work {
    const struct block_models *models;
    struct chunk_mesh *chunks;
    struct voxels voxels;
};

/* The scenes are set around the origin, so a tile has that in its middle. */
struct area tile_around(int chunk_x, int chunk_z)
{
    int half = TILE_CHUNKS / 2;
    int west = divide_down(chunk_x + half, TILE_CHUNKS) * TILE_CHUNKS - half;
    int north = divide_down(chunk_z + half, TILE_CHUNKS) * TILE_CHUNKS - half;
    return (struct area){.west = west,
                         .north = north,
                         .east = west + TILE_CHUNKS - 1,
                         .south = north + TILE_CHUNKS - 1};
}

/* Returns how many of the chunks lie in the tile of the first, and the area that they cover. */
static int measure_tile(const struct chunk_mesh *chunks, int count, struct area *area)
{
    struct area tile = tile_around(chunks->x, chunks->z);
    *area =
        (struct area){.west = chunks->x, .north = chunks->z, .east = chunks->x, .south = chunks->z};

    for (int i = 1; i < count; i++) {
        int x = chunks[i].x;
        int z = chunks[i].z;
        if (x < tile.west || x > tile.east || z < tile.north || z > tile.south)
            return i;
        area->west = x < area->west ? x : area->west;
        area->north = z < area->north ? z : area->north;
        area->east = x > area->east ? x : area->east;
        area->south = z > area->south ? z : area->south;
    }
    return count;
}

static bool mesh_job(void *context, size_t index)
{
    const struct tile_work *work = context;
    struct chunk_mesh *chunk = &work->chunks[index];
    return mesh_chunk(&work->voxels, work->models, chunk->x * CHUNK_SIZE, chunk->z * CHUNK_SIZE,
                      chunk->detailed, chunk->sections);
}

bool mesh_batch_run(void *context)
{
    struct mesh_batch *batch = context;
    bool meshed = true;
    for (int first = 0, count; meshed && first < batch->count; first += count) {
        struct tile_work work = {.models = batch->models, .chunks = &batch->chunks[first]};
        struct area area;
        count = measure_tile(work.chunks, batch->count - first, &area);
        meshed = voxels_build(&work.voxels, batch->landscape, area) &&
                 pool_try((size_t)count, mesh_job, &work);
        voxels_free(&work.voxels);
    }
    return meshed;
}

void mesh_batch_clear(struct mesh_batch *batch)
{
    for (int i = 0; i < batch->count * SECTIONS_PER_CHUNK; i++)
        free(batch->chunks[i / SECTIONS_PER_CHUNK].sections[i % SECTIONS_PER_CHUNK].quads);
    batch->count = 0;
}
