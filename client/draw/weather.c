/* Clouds and rain. */
#include "client/draw/quads.h"
#include "client/draw/stage.h"
#include "client/support/support.h"

#define CLOUD_CELL 12.0
#define CLOUD_THICKNESS 4.0f
#define CLOUD_DRIFT 0.03 /* blocks a tick */

enum {
    CLOUD_REACH = 32, /* in cells */
    RAIN_REACH = 10,
};

struct cloud_layer {
    const struct stage *stage;
    bool fancy;
    vec3 color;
    int cell[2];    /* of the map, above the camera */
    float start[3]; /* that cell's lowest corner, from the camera */
};

static int wrap_cell(int cell)
{
    return cell - divide_down(cell, CLOUD_MAP_SIZE) * CLOUD_MAP_SIZE;
}

static bool is_cloudy(const struct cloud_layer *layer, int x, int z)
{
    return bitmap_at(&layer->stage->assets->cloud_map, wrap_cell(layer->cell[0] + x),
                     wrap_cell(layer->cell[1] + z))[3] > 0;
}

static void add_cloud_cell(const struct cloud_layer *layer, int x, int z)
{
    static const float SHADES[FACE_NONE] = {0.7f, 1, 0.8f, 0.8f, 0.9f, 0.9f};
    const float *start = layer->start;
    const float size = (float)CLOUD_CELL;

    vec3 from = {start[0] + (float)x * size, start[1], start[2] + (float)z * size};
    vec3 to = {start[0] + (float)(x + 1) * size, start[1] + (layer->fancy ? CLOUD_THICKNESS : 0),
               start[2] + (float)(z + 1) * size};
    float u = ((float)wrap_cell(layer->cell[0] + x) + 0.5f) / CLOUD_MAP_SIZE;
    float v = ((float)wrap_cell(layer->cell[1] + z) + 0.5f) / CLOUD_MAP_SIZE;

    for (enum face face = 0; face < FACE_NONE; face++) {
        const int *step = FACE_STEPS[face];
        if (face > FACE_UP && (!layer->fancy || is_cloudy(layer, x + step[0], z + step[2])))
            continue;

        float shade = layer->fancy ? SHADES[face] : 1;
        const float *color = layer->color;
        fv_vertex quad[4];
        quad_on_box(quad, from, to, face);
        quad_map(quad, (float[]){u, v, u, v});
        quad_paint(quad, (vec3){color[0] * shade, color[1] * shade, color[2] * shade}, 0.8f);
        batches_add(layer->stage->batches, quad);
    }
}

/* 0, -1, 1, -2, 2 and so on. */
static int outwards(int index)
{
    return index % 2 ? -(index + 1) / 2 : index / 2;
}

void stage_clouds(const struct stage *stage)
{
    fv_clouds style = fv_pipeline_settings(stage->pipeline)->clouds;
    if (stage->scene->realm != REALM_OVERWORLD || style == FV_CLOUDS_OFF)
        return;

    const double *camera = stage->view->position;
    double ticks = (double)stage->view->ticks + stage->world->time.tick_fraction;
    double x = fmod((camera[0] + ticks * CLOUD_DRIFT) / CLOUD_CELL, CLOUD_MAP_SIZE);
    double z = camera[2] / CLOUD_CELL + 0.33;
    struct cloud_layer layer = {
        .stage = stage,
        .fancy = style != FV_CLOUDS_FAST,
        .cell = {(int)floor(x), (int)floor(z)},
        .start = {(float)((floor(x) - x) * CLOUD_CELL), CLOUD_HEIGHT + 0.33f - (float)camera[1],
                  (float)((floor(z) - z) * CLOUD_CELL)},
    };
    cloud_color(stage->conditions, layer.color);

    /* Near cells come first, so that depth hides the faces behind them and none blends twice. */
    batches_start(stage->batches, FV_GEOMETRY_CLOUDS,
                  &(fv_object){.texture = &stage->assets->sheets[SHEET_CLOUDS]});
    for (int row = 0; row <= 2 * CLOUD_REACH; row++) {
        for (int column = 0; column <= 2 * CLOUD_REACH; column++) {
            if (is_cloudy(&layer, outwards(column), outwards(row)))
                add_cloud_cell(&layer, outwards(column), outwards(row));
        }
    }
}

/* A sheet that faces the camera, from where the rain lands. */
static void add_rain_column(const struct stage *stage, int x, int z)
{
    int eye = (int)floor(stage->view->position[1]);
    int top = eye + RAIN_REACH;
    int bottom = floor_below(stage->voxels, x, WORLD_HEIGHT, z);
    bottom = bottom > eye - RAIN_REACH ? bottom : eye - RAIN_REACH;

    vec3 foot;
    relative_to_camera(stage, (double[]){x + 0.5, bottom, z + 0.5}, foot);
    float distance = hypotf(foot[0], foot[2]);
    if (bottom >= top || distance < 0.75f)
        return;

    vec3 across = {-foot[2] / distance / 2, 0, foot[0] / distance / 2};
    double speed = 1.9 + 0.6 * random_at(61, x, 0, z);
    float fallen = (float)fmod(stage->seconds * speed, 1) + random_at(62, x, 0, z);
    float nearness = 1 - distance * distance / (RAIN_REACH * RAIN_REACH);

    fv_vertex quad[4];
    quad_on_box(quad, (vec3){foot[0], foot[1], foot[2]},
                (vec3){foot[0], foot[1] + (float)(top - bottom), foot[2]}, FACE_SOUTH);
    for (int i = 0; i < 4; i++)
        glm_vec3_muladds(across, i < 2 ? -1 : 1, quad[i].position);
    quad_map(quad, (float[]){0, (float)-top / 4 - fallen, 1, (float)-bottom / 4 - fallen});
    quad_paint(quad, GLM_VEC3_ONE, (0.5f + 0.5f * nearness) * stage->conditions->rain);
    stage_lit_quad(stage, quad, cell_at(stage->voxels, x, bottom > eye ? bottom : eye, z));
}

void stage_rain(const struct stage *stage)
{
    if (stage->conditions->rain <= 0)
        return;

    int x = (int)floor(stage->view->position[0]);
    int z = (int)floor(stage->view->position[2]);
    batches_start(stage->batches, FV_GEOMETRY_WEATHER,
                  &(fv_object){.texture = &stage->assets->sheets[SHEET_RAIN]});
    for (int dz = -RAIN_REACH; dz <= RAIN_REACH; dz++) {
        for (int dx = -RAIN_REACH; dx <= RAIN_REACH; dx++)
            add_rain_column(stage, x + dx, z + dz);
    }
}
