#include "client/draw/chunks.h"

#include "client/support/support.h"

#include <cglm/cglm.h>
#include <math.h>
#include <stdlib.h>

enum {
    DETAILED_CHUNKS = 3, /* from the centre */
};

bool chunks_create(struct chunks *chunks, const GladGLContext *gl, struct landscape landscape,
                   int radius)
{
    size_t across = 2 * (size_t)radius + 1;
    *chunks = (struct chunks){
        .radius = radius,
        .slots = calloc(across * across, sizeof *chunks->slots),
        .pool = {.gl = gl},
        .batch = {.landscape = landscape, .models = &chunks->models},
    };
    chunks->slot_count = chunks->slots ? across * across : 0;
    return chunks->slots != NULL;
}

static void drop_chunk(struct chunks *chunks, struct chunk *chunk)
{
    if (!chunk->present)
        return;

    quad_pool_give_back(&chunks->pool, chunk->quads);
    parts_free(chunk->parts, chunk->part_count);
    *chunk = (struct chunk){0};
    chunks->present_count--;
    chunks->changed = true;
}

static void drop_batch(struct chunks *chunks)
{
    task_finish(&chunks->task);
    mesh_batch_clear(&chunks->batch);
}

void chunks_free(struct chunks *chunks)
{
    drop_batch(chunks);
    for (size_t i = 0; i < chunks->slot_count; i++)
        drop_chunk(chunks, &chunks->slots[i]);
    free(chunks->slots);
    quad_pool_free(&chunks->pool);
}

void chunks_restyle(struct chunks *chunks, const struct block_models *models)
{
    drop_batch(chunks);
    chunks->models = *models;
    for (size_t i = 0; i < chunks->slot_count; i++)
        chunks->slots[i].stale = true;
}

static struct chunk *slot_of(const struct chunks *chunks, int x, int z)
{
    int across = 2 * chunks->radius + 1;
    int column = x - divide_down(x, across) * across;
    int row = z - divide_down(z, across) * across;
    return &chunks->slots[row * across + column];
}

static float distance_to(const struct chunks *chunks, int x, int z)
{
    return hypotf((float)(x - chunks->centre[0]), (float)(z - chunks->centre[1]));
}

static bool lies_within(const struct chunks *chunks, int x, int z, int radius)
{
    return distance_to(chunks, x, z) <= (float)radius + 0.5f;
}

static bool wants_detail(const struct chunks *chunks, int x, int z)
{
    return distance_to(chunks, x, z) <= DETAILED_CHUNKS;
}

static bool needs_mesh(const struct chunks *chunks, int x, int z)
{
    const struct chunk *chunk = slot_of(chunks, x, z);
    return lies_within(chunks, x, z, chunks->radius) && !chunk->ordered &&
           (!chunk->present || chunk->stale || chunk->detailed != wants_detail(chunks, x, z));
}

static bool find_nearest_need(const struct chunks *chunks, int radius, int nearest[2])
{
    float least = INFINITY;
    for (int z = chunks->centre[1] - radius; z <= chunks->centre[1] + radius; z++) {
        for (int x = chunks->centre[0] - radius; x <= chunks->centre[0] + radius; x++) {
            float distance = distance_to(chunks, x, z);
            if (distance >= least || !lies_within(chunks, x, z, radius) ||
                !needs_mesh(chunks, x, z))
                continue;

            least = distance;
            nearest[0] = x;
            nearest[1] = z;
        }
    }
    return isfinite(least);
}

static void order_tile(struct chunks *chunks, struct area tile)
{
    struct mesh_batch *batch = &chunks->batch;
    for (int z = tile.north; z <= tile.south; z++) {
        for (int x = tile.west; x <= tile.east; x++) {
            if (!needs_mesh(chunks, x, z))
                continue;

            batch->chunks[batch->count++] =
                (struct chunk_mesh){.x = x, .z = z, .detailed = wants_detail(chunks, x, z)};
            slot_of(chunks, x, z)->ordered = true;
        }
    }
}

/* Returns false if no chunk needs a mesh. */
static bool start_batch(struct chunks *chunks)
{
    struct mesh_batch *batch = &chunks->batch;
    int nearest[2] = {0};
    while (batch->count + TILE_CHUNKS * TILE_CHUNKS <= BATCH_CAPACITY &&
           find_nearest_need(chunks, chunks->radius, nearest))
        order_tile(chunks, tile_around(nearest[0], nearest[1]));
    if (batch->count == 0)
        return false;

    for (int i = 0; i < batch->count; i++)
        slot_of(chunks, batch->chunks[i].x, batch->chunks[i].z)->ordered = false;
    task_start(&chunks->task, mesh_batch_run, batch);
    return true;
}

static bool take_room(struct chunks *chunks, struct chunk *chunk, const struct chunk_mesh *mesh)
{
    uint32_t quad_count = 0;
    size_t section_count = 0;
    for (int i = 0; i < SECTIONS_PER_CHUNK; i++) {
        quad_count += mesh->sections[i].quad_count;
        section_count += mesh->sections[i].quad_count > 0;
    }

    double mean = (double)(chunks->pool.used + quad_count) / (double)chunks->present_count;
    double circle = GLM_PI * pow(chunks->radius + 0.5, 2);
    chunk->parts = calloc(section_count * LAYER_COUNT + 1, sizeof *chunk->parts);
    return chunk->parts && quad_pool_take(&chunks->pool, quad_count, mean * circle, &chunk->quads);
}

static bool adopt_chunk(struct chunks *chunks, const struct chunk_mesh *mesh)
{
    struct chunk *chunk = slot_of(chunks, mesh->x, mesh->z);
    drop_chunk(chunks, chunk);
    *chunk =
        (struct chunk){.x = mesh->x, .z = mesh->z, .present = true, .detailed = mesh->detailed};
    chunks->present_count++;
    chunks->changed = true;

    bool adopted = take_room(chunks, chunk, mesh);
    struct quad_run run = {.first = chunk->quads.first};
    for (int i = 0; adopted && i < SECTIONS_PER_CHUNK; i++) {
        const struct section_mesh *section = &mesh->sections[i];
        if (section->quad_count == 0)
            continue;

        run = (struct quad_run){.first = run.first + run.count, .count = section->quad_count};
        quad_pool_write(&chunks->pool, run, section->quads);
        adopted = parts_append(chunk->parts, &chunk->part_count, section,
                               (int[]){mesh->x, i, mesh->z}, run.first);
    }
    if (!adopted)
        drop_chunk(chunks, chunk);
    return adopted;
}

static bool adopt_batch(struct chunks *chunks)
{
    bool adopted = task_finish(&chunks->task);
    for (int i = 0; adopted && i < chunks->batch.count; i++) {
        const struct chunk_mesh *mesh = &chunks->batch.chunks[i];
        if (lies_within(chunks, mesh->x, mesh->z, chunks->radius))
            adopted = adopt_chunk(chunks, mesh);
    }
    mesh_batch_clear(&chunks->batch);
    return adopted;
}

bool chunks_follow(struct chunks *chunks, const int centre[2], int wait_within)
{
    chunks->centre[0] = centre[0];
    chunks->centre[1] = centre[1];
    for (struct chunk *chunk = chunks->slots; chunk < chunks->slots + chunks->slot_count; chunk++) {
        if (chunk->present && !lies_within(chunks, chunk->x, chunk->z, chunks->radius))
            drop_chunk(chunks, chunk);
    }

    if (chunks->task.pending && chunks->task.done && !adopt_batch(chunks))
        return false;

    int nearest[2] = {0};
    while ((chunks->task.pending || start_batch(chunks)) &&
           find_nearest_need(chunks, wait_within, nearest)) {
        if (!adopt_batch(chunks))
            return false;
    }
    return true;
}
