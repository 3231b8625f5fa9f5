#include "client/draw/parts.h"

#include <cglm/cglm.h>
#include <stdlib.h>
#include <string.h>

static void find_bounds(struct part_record *record, const struct terrain_quad *quads)
{
    glm_vec3_fill(record->low, INFINITY);
    glm_vec3_fill(record->high, -INFINITY);
    for (uint32_t i = 0; i < 4 * record->quad_count; i++) {
        for (int axis = 0; axis < 3; axis++) {
            float coordinate = vertex_coordinate(&quads[i / 4].corners[i % 4], axis);
            record->low[axis] = glm_min(record->low[axis], coordinate);
            record->high[axis] = glm_max(record->high[axis], coordinate);
        }
    }
}

static bool find_centres(struct part *part, const struct terrain_quad *quads)
{
    part->order = calloc(part->record.quad_count, sizeof *part->order);
    for (uint32_t i = 0; part->order && i < part->record.quad_count; i++) {
        const struct terrain_vertex *corners = quads[i].corners;
        part->order[i].index = i;
        for (int axis = 0; axis < 3; axis++)
            part->order[i].centre[axis] =
                (vertex_coordinate(&corners[0], axis) + vertex_coordinate(&corners[2], axis)) / 2;
    }
    return part->order != NULL;
}

bool parts_append(struct part *parts, size_t *count, const struct section_mesh *mesh,
                  const int section[3], uint32_t first_quad)
{
    uint32_t skipped = 0;
    for (int layer = 0; layer < LAYER_COUNT; layer++) {
        struct part part = {.layer = layer,
                            .section = {section[0], section[1], section[2]},
                            .sorted_for = {INFINITY}};
        part.record.first_vertex = 4 * (first_quad + skipped);
        memcpy(part.record.group_sizes, mesh->group_sizes[layer], sizeof mesh->group_sizes[layer]);
        for (int group = 0; group < GROUP_COUNT; group++)
            part.record.quad_count += mesh->group_sizes[layer][group];
        if (part.record.quad_count == 0)
            continue;

        find_bounds(&part.record, &mesh->quads[skipped]);
        if (layer == TRANSLUCENT_LAYER && !find_centres(&part, &mesh->quads[skipped]))
            return false;
        parts[(*count)++] = part;
        skipped += part.record.quad_count;
    }
    return true;
}

void parts_free(struct part *parts, size_t count)
{
    for (size_t i = 0; i < count; i++)
        free(parts[i].order);
    free(parts);
}

static int farther_first(const void *left, const void *right)
{
    const struct sorted_quad *a = left;
    const struct sorted_quad *b = right;
    if (a->distance != b->distance)
        return a->distance > b->distance ? -1 : 1;
    return (a->index < b->index) - (a->index > b->index);
}

/* On a grid, what covers what depends only on which side of each cell the camera is. So a camera
 * beyond the part's bounds counts as just outside them, and far parts are seldom sorted again. */
bool part_sort(struct part *part, const double camera[3])
{
    vec3 eyes;
    for (int axis = 0; axis < 3; axis++) {
        float block = (float)(floor(camera[axis]) - part->section[axis] * CHUNK_SIZE);
        eyes[axis] = 0.5f + glm_clamp(block, floorf(part->record.low[axis]) - 1,
                                      ceilf(part->record.high[axis]));
    }
    if (glm_vec3_eqv(eyes, part->sorted_for))
        return false;

    glm_vec3_copy(eyes, part->sorted_for);
    for (uint32_t i = 0; i < part->record.quad_count; i++)
        part->order[i].distance = glm_vec3_distance2(part->order[i].centre, eyes);
    qsort(part->order, part->record.quad_count, sizeof *part->order, farther_first);
    return true;
}
