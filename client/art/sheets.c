#include "client/art/sheets.h"

#include "client/support/support.h"

#include <cglm/cglm.h>

static void set_color(vec4 color, uint32_t rgb, float brightness, float alpha)
{
    unpack_rgb(rgb, color);
    glm_vec3_scale(color, brightness, color);
    color[3] = alpha;
}

/* The sun and moon are added to the sky, so their halo fades to black. Their bodies are the middle
 * quarter of the square, where packs that reshape them expect it. */
static float halo(float dx, float dy)
{
    float fade = glm_clamp_zo(1 - hypotf(dx, dy) / 15);
    return fade * fade;
}

static void paint_sun(int x, int y, vec4 color)
{
    float dx = fabsf((float)x - 15.5f);
    float dy = fabsf((float)y - 15.5f);
    float ring = fmaxf(dx, dy);
    if (ring < 4)
        set_color(color, ring < 3 ? 0xFFFFE0 : 0xFFF0A0, 1, 1);
    else
        set_color(color, 0xFFC860, 0.7f * halo(dx, dy), 1);
}

static void paint_moon(int x, int y, vec4 color)
{
    int phase = x / 32 + y / 32 * 4;
    float dx = (float)(x % 32) - 15.5f;
    float dy = (float)(y % 32) - 15.5f;
    if (fmaxf(fabsf(dx), fabsf(dy)) > 4) {
        set_color(color, 0x8098D0, 0.1f * fabsf((float)phase - 4) * halo(dx, dy), 1);
        return;
    }

    float edge = 4 - 2 * (float)(phase % 4);
    bool lit = phase < 4 ? dx < edge : dx > edge;
    bool crater = noise_at(3, dx * 0.6f, dy * 0.6f) > 0.6f;
    set_color(color, crater ? 0xA4AEC8 : 0xDCE2F0, lit ? 1 : 0.12f, 1);
}

static void paint_clouds(int x, int y, vec4 color)
{
    float u = (float)x / CLOUD_MAP_SIZE;
    float v = (float)y / CLOUD_MAP_SIZE;
    float cover = 0.6f * tiled_noise_at(1, u, v, 44, 44) + 0.4f * tiled_noise_at(2, u, v, 100, 100);
    set_color(color, 0xFFFFFF, 1, cover > 0.6f ? 1 : 0);
}

static void paint_rain(int x, int y, vec4 color)
{
    int along = (y + (int)(random_at(1, x, 0, 0) * 256)) % 256;
    bool falls = random_at(2, x, along / 32, 0) < 0.075f && along % 32 < 12;
    set_color(color, 0x7C9CE0, 1, falls ? 0.3f + (float)(along % 32) / 24 : 0);
}

static void paint_end_sky(int x, int y, vec4 color)
{
    set_color(color, 0xA48CC0, 0.55f + 0.45f * random_at(4, x, y, 0), 1);
}

static void paint_particles(int x, int y, vec4 color)
{
    float dx = (float)(x % 8) - 3.5f;
    float dy = (float)y - 3.5f;
    float radius = hypotf(dx, dy);
    float taper = hypotf(dx * (1.5f - 0.2f * dy), dy);

    switch (x / 8) {
    case PARTICLE_FLAME:
        set_color(color, hypotf(dx, dy - 1.5f) < 1.7f ? 0xFFF4B0 : 0xFF9820, 1, taper < 3.8f);
        break;
    case PARTICLE_PUFF:
        set_color(color, 0xFFFFFF, 0.85f - 0.03f * (dx + dy), radius < 3 + random_at(5, x, y, 0));
        break;
    case PARTICLE_BUBBLE:
        set_color(color, dx + dy < 0 ? 0xE8F4FF : 0x88B4F0, 1, radius > 2.2f && radius < 3.6f);
        break;
    default:
        set_color(color, 0xFFFFFF, dx < dy ? 0.85f : 1, radius < 2.5f);
    }
}

static const struct {
    const char *id;
    int width;
    int height;
    void (*paint)(int x, int y, vec4 color);
} SHEETS[SHEET_COUNT] = {
    [SHEET_SUN] = {"minecraft:textures/environment/sun.png", 32, 32, paint_sun},
    [SHEET_MOON] = {"minecraft:textures/environment/moon_phases.png", 128, 64, paint_moon},
    [SHEET_CLOUDS] = {"minecraft:textures/environment/clouds.png", CLOUD_MAP_SIZE, CLOUD_MAP_SIZE,
                      paint_clouds},
    [SHEET_RAIN] = {"minecraft:textures/environment/rain.png", 64, 256, paint_rain},
    [SHEET_END_SKY] = {"minecraft:textures/environment/end_sky.png", 128, 128, paint_end_sky},
    [SHEET_PARTICLES] = {"minecraft:textures/atlas/particles.png", 8 * PARTICLE_SPRITE_COUNT, 8,
                         paint_particles},
};

const char *sheet_id(enum sheet sheet)
{
    return SHEETS[sheet].id;
}

bool sheet_paint(enum sheet sheet, struct bitmap *bitmap)
{
    if (!bitmap_create(bitmap, SHEETS[sheet].width, SHEETS[sheet].height))
        return false;

    for (int y = 0; y < bitmap->height; y++) {
        for (int x = 0; x < bitmap->width; x++) {
            vec4 color;
            SHEETS[sheet].paint(x, y, color);
            bitmap_put(bitmap, x, y, color, color[3]);
        }
    }
    return true;
}
