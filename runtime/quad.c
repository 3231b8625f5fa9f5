/* The vertex helpers of <fovea/geometry.h>. */
#include "runtime/math.h"

#include <fovea/geometry.h>

static int8_t to_byte(float value)
{
    return (int8_t)lroundf(glm_clamp(value, INT8_MIN, INT8_MAX));
}

static void pack_direction(const vec3 direction, int8_t packed[4])
{
    for (int axis = 0; axis < 3; axis++)
        packed[axis] = to_byte(direction[axis] * INT8_MAX);
}

/* Two sides of the triangle from that corner. Returns twice its area in the texture. */
static float measure_triangle(fv_vertex quad[4], int first, vec3 edges[2], vec2 steps[2])
{
    for (int i = 0; i < 2; i++) {
        fv_vertex *corner = &quad[(first + i + 1) % 4];
        glm_vec3_sub(corner->position, quad[first].position, edges[i]);
        glm_vec2_sub(corner->uv, quad[first].uv, steps[i]);
    }
    return glm_vec2_cross(steps[0], steps[1]);
}

/* The way that u grows, and in w the sign that makes cross(tangent, normal) the way that v does. */
static void find_tangent(fv_vertex quad[4], vec3 normal, vec4 tangent)
{
    vec3 edges[2];
    vec2 steps[2];
    float area = measure_triangle(quad, 0, edges, steps);
    if (area == 0)
        area = measure_triangle(quad, 2, edges, steps);

    const float scale = area == 0 ? 1 : 1 / area;
    vec3 bitangent;
    for (int axis = 0; axis < 3; axis++) {
        tangent[axis] = scale * (steps[1][1] * edges[0][axis] - steps[0][1] * edges[1][axis]);
        bitangent[axis] = scale * (steps[0][0] * edges[1][axis] - steps[1][0] * edges[0][axis]);
    }

    /* Packs normalise the tangent, so a quad without texture coordinates still needs one. */
    if (glm_vec3_norm2(tangent) == 0)
        glm_vec3_copy(edges[0], tangent);
    glm_vec3_normalize(tangent);

    vec3 predicted;
    glm_vec3_cross(tangent, normal, predicted);
    tangent[3] = glm_vec3_dot(predicted, bitangent) < 0 ? -1 : 1;
}

void fv_quad_finish(fv_vertex quad[4])
{
    vec3 diagonals[2];
    vec3 normal;
    vec4 tangent;
    glm_vec3_sub(quad[2].position, quad[0].position, diagonals[0]);
    glm_vec3_sub(quad[3].position, quad[1].position, diagonals[1]);
    glm_vec3_crossn(diagonals[0], diagonals[1], normal);
    find_tangent(quad, normal, tangent);

    vec2 middle = {0};
    for (int i = 0; i < 4; i++)
        glm_vec2_muladds(quad[i].uv, 0.25f, middle);

    for (int i = 0; i < 4; i++) {
        pack_direction(normal, quad[i].normal);
        pack_direction(tangent, quad[i].tangent);
        quad[i].tangent[3] = to_byte(tangent[3] * INT8_MAX);
        glm_vec2_copy(middle, quad[i].mid_uv);
    }
}

void fv_quad_set_block(fv_vertex quad[4], const float centre[3], int32_t id, bool fluid,
                       int emission)
{
    for (int i = 0; i < 4; i++) {
        for (int axis = 0; axis < 3; axis++)
            quad[i].mid_block[axis] = to_byte((centre[axis] - quad[i].position[axis]) * 64);
        quad[i].mid_block[3] = to_byte((float)emission);
        quad[i].block[0] = id;
        quad[i].block[1] = fluid ? 1 : -1;
    }
}
