/* The sky's geometry, in the shapes and sizes that packs know from the game and Iris. */
#include "client/draw/quads.h"
#include "client/draw/stage.h"
#include "client/support/support.h"

#define SKY_DISTANCE 100.0f
#define DISC_HEIGHT 16.0f

enum {
    STAR_COUNT = 780,
    TICKS_PER_DAY = 24000,
};

static void add_shape(const struct stage *stage, vec3 corners[4], const float color[3])
{
    fv_vertex quad[4];
    quad_on_box(quad, GLM_VEC3_ZERO, GLM_VEC3_ZERO, FACE_UP);
    for (int i = 0; i < 4; i++)
        glm_vec3_copy(corners[i], quad[i].position);
    quad_paint(quad, color, 1);
    batches_add(stage->batches, quad);
}

static void rim_point(float eighths, float radius, float height, vec3 point)
{
    float angle = eighths * GLM_PI_4f;
    glm_vec3_copy((vec3){radius * cosf(angle), height, radius * sinf(angle)}, point);
}

/* An octagon of triangles, two to a quad, with its centre and its rim at those heights. */
static void add_fan(const struct stage *stage, float centre, float rim, float radius,
                    const float color[3])
{
    for (int quarter = 0; quarter < 4; quarter++) {
        vec3 corners[4] = {{0, centre, 0}};
        for (int i = 1; i < 4; i++)
            rim_point((float)(2 * quarter + i - 1), radius, rim, corners[i]);
        add_shape(stage, corners, color);
    }
}

static void add_disc(const struct stage *stage, float height, const float color[3])
{
    add_fan(stage, height, height, 512, color);
}

/* Iris closes the sky with a cone below the disc, so that a pack can paint every pixel. */
static void add_horizon(const struct stage *stage)
{
    add_fan(stage, -DISC_HEIGHT, DISC_HEIGHT, fminf(stage->conditions->render_distance, 256),
            stage->world->sky.fog_color);
}

/* A fan that is bright in the middle, on the side where the sun is. */
static void add_sunset(const struct stage *stage)
{
    float color[4];
    sunset_color(stage->conditions, color);
    if (color[3] == 0)
        return;

    float side = stage->conditions->sky_angle < 0.5f ? -1 : 1;
    batches_start(stage->batches, FV_GEOMETRY_SUNSET, &(fv_object){0});
    for (int pair = 0; pair < 8; pair++) {
        fv_vertex quad[4];
        vec3 centre = {side * SKY_DISTANCE, 0, 0};
        quad_on_box(quad, centre, centre, FACE_UP);
        quad_paint(quad, color, 0);
        quad[0].color[3] = unit_to_byte(color[3]);

        for (int i = 1; i < 4; i++) {
            float *point = quad[i].position;
            rim_point((float)(2 * pair + i - 1) / 2, 120, 0, point);
            point[1] = point[0] / 3 * color[3];
            point[0] *= side;
        }
        batches_add(stage->batches, quad);
    }
}

/* The sun is overhead before the sky turns, and the moon underfoot. */
static void add_luminary(const struct stage *stage, mat4 turn, float height, float radius,
                         const float rect[4])
{
    fv_vertex quad[4];
    quad_on_box(quad, (vec3){-radius, height, -radius}, (vec3){radius, height, radius}, FACE_UP);
    quad_map(quad, rect);
    if (height > 0)
        quad_reverse(quad);
    quad_paint(quad, GLM_VEC3_ONE, 1 - stage->conditions->rain);
    quad_transform(quad, turn);
    batches_add(stage->batches, quad);
}

static void add_stars(const struct stage *stage, mat4 turn)
{
    float brightness = star_brightness(stage->conditions);
    batches_start(stage->batches, FV_GEOMETRY_STARS, &(fv_object){0});

    for (int star = 0; star < STAR_COUNT && brightness > 0; star++) {
        mat4 pose;
        glm_rotate_y(turn, 2 * GLM_PIf * random_at(60, star, 0, 0), pose);
        glm_rotate_x(pose, acosf(2 * random_at(60, star, 1, 0) - 1), pose);
        glm_rotate_y(pose, GLM_PIf * random_at(60, star, 2, 0), pose);

        float size = 0.15f + 0.1f * random_at(60, star, 3, 0);
        fv_vertex quad[4];
        quad_on_box(quad, (vec3){-size, SKY_DISTANCE, -size}, (vec3){size, 0, size}, FACE_DOWN);
        quad_paint(quad, (vec3){brightness, brightness, brightness}, brightness);
        quad_transform(quad, pose);
        batches_add(stage->batches, quad);
    }
}

static void add_heavens(const struct stage *stage)
{
    mat4 turn;
    fv_sky_rotation(stage->conditions->sky_angle,
                    fv_pipeline_settings(stage->pipeline)->sun_path_rotation, (float *)turn);

    const fv_texture *sheets = stage->assets->sheets;
    batches_start(stage->batches, FV_GEOMETRY_SUN, &(fv_object){.texture = &sheets[SHEET_SUN]});
    add_luminary(stage, turn, SKY_DISTANCE, 30, (float[]){0, 0, 1, 1});

    int phase = (int)(stage->view->ticks / TICKS_PER_DAY % 8 + 8) % 8;
    float left = (float)(phase % 4) / 4;
    float top = phase < 4 ? 0 : 0.5f;
    batches_start(stage->batches, FV_GEOMETRY_MOON, &(fv_object){.texture = &sheets[SHEET_MOON]});
    add_luminary(stage, turn, -SKY_DISTANCE, 20, (float[]){left + 0.25f, top, left, top + 0.5f});

    add_stars(stage, turn);
}

static void add_end_sky(const struct stage *stage)
{
    vec3 color, from, to;
    unpack_rgb(0x282828, color);
    glm_vec3_fill(from, -SKY_DISTANCE);
    glm_vec3_fill(to, SKY_DISTANCE);

    batches_start(stage->batches, FV_GEOMETRY_SKY_TEXTURE,
                  &(fv_object){.texture = &stage->assets->sheets[SHEET_END_SKY]});
    for (enum face face = 0; face < FACE_NONE; face++) {
        fv_vertex quad[4];
        quad_on_box(quad, from, to, face);
        quad_map(quad, (float[]){0, 0, 16, 16});
        quad_reverse(quad);
        quad_paint(quad, color, 1);
        batches_add(stage->batches, quad);
    }
}

void stage_sky(const struct stage *stage)
{
    if (stage->scene->realm == REALM_END)
        add_end_sky(stage);
    if (stage->scene->realm != REALM_OVERWORLD)
        return;

    batches_start(stage->batches, FV_GEOMETRY_SKY, &(fv_object){0});
    add_horizon(stage);
    add_disc(stage, DISC_HEIGHT, stage->world->sky.color);
    add_heavens(stage);

    /* Iris leaves out the rest in a fluid, where it would show through the fog. */
    if (stage->conditions->medium != FV_MEDIUM_AIR)
        return;

    add_sunset(stage);
    if (stage->view->position[1] < SEA_LEVEL) {
        batches_start(stage->batches, FV_GEOMETRY_VOID, &(fv_object){0});
        add_disc(stage, 12 - DISC_HEIGHT, GLM_VEC3_ZERO);
    }
}
