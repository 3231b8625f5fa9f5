/* Clouds. They reach as far as the game's, at a fraction of the quads: distant cells are merged,
 * and what lies beside or behind the view is left out. */
#include "client/draw/quads.h"
#include "client/draw/stage.h"
#include "client/support/support.h"

#include <string.h>

#define CLOUD_CELL 12.0f
#define CLOUD_THICKNESS 4.0f
#define CLOUD_DRIFT 0.03     /* blocks a tick */
#define CULLING_MARGIN 96.0f /* above and below, since packs move clouds to other heights */

enum {
    WIDEST_PATCH = 4,   /* in cells */
    MERGING_RATIO = 16, /* a patch is drawn as one from this many times its width away */
};

struct cloud_layer {
    const struct stage *stage;
    bool fancy;
    vec3 color;
    vec3 origin; /* the lowest corner of the map's first cell, from the camera */
    vec4 planes[6];
};

/* A square of cells. Its width is a power of two, and divides its coordinates. */
struct patch {
    int x, z, width;
};

static int wrap_cell(int cell)
{
    return cell - divide_down(cell, CLOUD_MAP_SIZE) * CLOUD_MAP_SIZE;
}

static bool is_cloudy(const struct cloud_layer *layer, int x, int z)
{
    return bitmap_at(&layer->stage->assets->cloud_map, wrap_cell(x), wrap_cell(z))[3] > 0;
}

static void corner_of(const struct cloud_layer *layer, int x, float height, int z, vec3 corner)
{
    corner[0] = layer->origin[0] + (float)x * CLOUD_CELL;
    corner[1] = layer->origin[1] + height;
    corner[2] = layer->origin[2] + (float)z * CLOUD_CELL;
}

static void add_box(const struct cloud_layer *layer, struct patch patch)
{
    static const float SHADES[FACE_NONE] = {0.7f, 1, 0.8f, 0.8f, 0.9f, 0.9f};
    vec3 from, to;
    corner_of(layer, patch.x, 0, patch.z, from);
    corner_of(layer, patch.x + patch.width, layer->fancy ? CLOUD_THICKNESS : 0,
              patch.z + patch.width, to);

    for (enum face face = 0; face < FACE_NONE; face++) {
        const int *step = FACE_STEPS[face];
        if (face > FACE_UP && (!layer->fancy || is_cloudy(layer, patch.x + step[0] * patch.width,
                                                          patch.z + step[2] * patch.width)))
            continue;

        float shade = layer->fancy ? SHADES[face] : 1;
        const float *color = layer->color;
        fv_vertex quad[4];
        quad_on_box(quad, from, to, face);
        quad_map(quad, (float[]){0.5f, 0.5f, 0.5f, 0.5f});
        quad_paint(quad, (vec3){color[0] * shade, color[1] * shade, color[2] * shade}, 0.8f);
        batches_add(layer->stage->batches, quad);
    }
}

/* Near quarters come first, so that depth hides the faces behind them and none blends twice. */
static void add_patch(struct cloud_layer *layer, struct patch patch)
{
    vec3 box[2];
    corner_of(layer, patch.x, -CULLING_MARGIN, patch.z, box[0]);
    corner_of(layer, patch.x + patch.width, CULLING_MARGIN, patch.z + patch.width, box[1]);
    float distance = hypotf(glm_clamp(0, box[0][0], box[1][0]), glm_clamp(0, box[0][2], box[1][2]));
    if (distance > CLOUD_DISTANCE || !glm_aabb_frustum(box, layer->planes))
        return;

    bool is_distant = distance > (float)(MERGING_RATIO * patch.width) * CLOUD_CELL;
    if (patch.width == 1 || (patch.width <= WIDEST_PATCH && is_distant)) {
        if (is_cloudy(layer, patch.x, patch.z))
            add_box(layer, patch);
        return;
    }

    int half = patch.width / 2;
    int nearest = (box[0][0] + box[1][0] < 0) + 2 * (box[0][2] + box[1][2] < 0);
    for (int i = 0; i < 4; i++) {
        int quarter = i ^ nearest;
        add_patch(layer, (struct patch){.x = patch.x + quarter % 2 * half,
                                        .z = patch.z + quarter / 2 * half,
                                        .width = half});
    }
}

static void find_planes(const fv_camera *camera, vec4 planes[6])
{
    mat4 view, projection;
    memcpy(view, camera->view, sizeof view);
    memcpy(projection, camera->projection, sizeof projection);
    glm_mat4_mul(projection, view, projection);
    glm_frustum_planes(projection, planes);
}

/* Where the map starts along one axis: at most a map's width before the camera. */
static float map_start(double camera)
{
    const double width = CLOUD_MAP_SIZE * CLOUD_CELL;
    return (float)(floor(camera / width) * width - camera);
}

void stage_clouds(const struct stage *stage)
{
    static const fv_texture UNTEXTURED = {.width = 1, .height = 1};
    static const int OUTWARDS[] = {0, -CLOUD_MAP_SIZE, CLOUD_MAP_SIZE};

    fv_clouds style = fv_pipeline_settings(stage->pipeline)->clouds;
    if (stage->scene->realm != REALM_OVERWORLD || style == FV_CLOUDS_OFF)
        return;

    const double *camera = stage->view->position;
    double ticks = (double)stage->view->ticks + stage->world->time.tick_fraction;
    struct cloud_layer layer = {
        .stage = stage,
        .fancy = style != FV_CLOUDS_FAST,
        .origin = {map_start(camera[0] + ticks * CLOUD_DRIFT), CLOUD_HEIGHT - (float)camera[1],
                   map_start(camera[2] + 0.33 * CLOUD_CELL)},
    };
    cloud_color(stage->conditions, layer.color);
    find_planes(&stage->world->camera, layer.planes);

    batches_start(stage->batches, FV_GEOMETRY_CLOUDS, &(fv_object){.texture = &UNTEXTURED});
    for (int i = 0; i < 9; i++)
        add_patch(&layer, (struct patch){
                              .x = OUTWARDS[i % 3], .z = OUTWARDS[i / 3], .width = CLOUD_MAP_SIZE});
}
