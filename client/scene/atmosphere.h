/* The colours of the sky, fog and light by the game's formulas, as of Minecraft 1.21.11. */
#ifndef CLIENT_SCENE_ATMOSPHERE_H
#define CLIENT_SCENE_ATMOSPHERE_H

#include "client/world/landscape.h"

#define CLOUD_HEIGHT 192.33f
#define CLOUD_DISTANCE 2048.0f
#define SCREEN_BRIGHTNESS 0.5f

enum {
    LIGHTMAP_SIZE = 16
};

struct conditions {
    enum realm realm;
    float sky_angle;
    float rain;
    fv_medium medium;
    float look_east;       /* the x of the direction that the camera looks in */
    float render_distance; /* in blocks */
};

/* It leaves the range of the fog to the renderer, except in water. */
fv_sky sky_and_fog(const struct conditions *conditions);

/* The glow on the horizon. Its alpha is 0 when the sun is far from it. */
void sunset_color(const struct conditions *conditions, float color[4]);
void cloud_color(const struct conditions *conditions, float color[3]);
float star_brightness(const struct conditions *conditions);

/* Block light runs across it, and sky light down. */
void paint_lightmap(const struct conditions *conditions, struct bitmap *lightmap);

/* How bright a place with that block and sky light is, from 0 to 1. */
float brightness_at(const struct conditions *conditions, const int light[2]);

#endif
