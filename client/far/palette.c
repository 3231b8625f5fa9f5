#include "client/far/palette.h"

#include "client/support/support.h"

#include <cglm/cglm.h>

/* Near leaves shade each other, and show the dark between them. */
#define LEAF_SHADE 0.8f
#define SOIL_IN_A_SLOPE 0.4f

static const fv_far_material MATERIALS[BLOCK_COUNT] = {
    [BLOCK_STONE] = FV_FAR_STONE,
    [BLOCK_ANDESITE] = FV_FAR_STONE,
    [BLOCK_END_STONE] = FV_FAR_STONE,
    [BLOCK_DIRT] = FV_FAR_DIRT,
    [BLOCK_GRASS] = FV_FAR_GRASS,
    [BLOCK_SAND] = FV_FAR_SAND,
    [BLOCK_SNOW] = FV_FAR_SNOW,
    [BLOCK_WATER] = FV_FAR_WATER,
    [BLOCK_LAVA] = FV_FAR_LAVA,
    [BLOCK_OAK_LOG] = FV_FAR_WOOD,
    [BLOCK_BIRCH_LOG] = FV_FAR_WOOD,
    [BLOCK_SPRUCE_LOG] = FV_FAR_WOOD,
    [BLOCK_OAK_LEAVES] = FV_FAR_LEAVES,
    [BLOCK_BIRCH_LEAVES] = FV_FAR_LEAVES,
    [BLOCK_SPRUCE_LEAVES] = FV_FAR_LEAVES,
    [BLOCK_NETHERRACK] = FV_FAR_NETHER_STONE,
    [BLOCK_NYLIUM] = FV_FAR_NETHER_STONE,
    [BLOCK_QUARTZ_ORE] = FV_FAR_STONE,
    [BLOCK_MAGMA] = FV_FAR_ILLUMINATED,
};

static void mean_color(const struct bitmap *bitmap, vec4 mean)
{
    const int count = bitmap->width * bitmap->height;
    glm_vec4_zero(mean);
    for (int i = 0; i < count; i++) {
        for (int channel = 0; channel < 4; channel++)
            mean[channel] += (float)bitmap->texels[i][channel] / UINT8_MAX / (float)count;
    }
}

static struct paint paint_of(enum block block, const struct atlas *atlas)
{
    const struct block_type *type = &BLOCK_TYPES[block];
    struct paint paint = {.material = MATERIALS[block]};
    vec4 top;
    vec4 side;
    mean_color(&atlas->maps[type->top][MAP_COLOR], top);
    mean_color(&atlas->maps[type->shape == SHAPE_TURF ? type->bottom : type->side][MAP_COLOR],
               side);

    const float shade = block_is(block, TRAIT_LEAFY) ? LEAF_SHADE : 1;
    glm_vec3_scale(top, shade, paint.top);
    glm_vec3_scale(side, shade, paint.side);
    paint.top[3] = block_is(block, TRAIT_TRANSLUCENT) ? top[3] : 1;
    return paint;
}

void palette_build(struct palette *palette, const struct atlas *atlas,
                   const struct block_models *models)
{
    /* Only Distant Horizons, whose terrain overlaps, puts the game's shading into its colours. */
    palette->shades_faces = models->settings.old_lighting && models->settings.far_terrain_overlaps;
    for (enum block block = 0; block < BLOCK_COUNT; block++) {
        palette->of[block] = paint_of(block, atlas);
        palette->of[block].id = models->of[block].id;
    }
}

void palette_color(const struct palette *palette, enum block block, enum face face,
                   const float (*tints)[3], uint8_t color[4])
{
    const struct block_type *type = &BLOCK_TYPES[block];
    const struct paint *paint = &palette->of[block];
    const float shade = palette->shades_faces ? FACE_SHADES[face] : 1;

    for (int channel = 0; channel < 3; channel++) {
        const float tint = tints[type->tint][channel];
        float value = paint->top[channel] * tint;
        if (face != FACE_UP)
            value = type->shape == SHAPE_TURF
                        ? glm_lerp(value, paint->side[channel], SOIL_IN_A_SLOPE)
                        : paint->side[channel] * tint;
        color[channel] = unit_to_byte(value * shade);
    }
    color[3] = unit_to_byte(paint->top[3]);
}
