#include "client/support/support.h"

#include <cglm/cglm.h>
#include <stdlib.h>

void *with_room(void *items, size_t *capacity, size_t needed, size_t item_size)
{
    if (items && needed <= *capacity)
        return items;

    size_t larger = needed < 32 ? 64 : needed * 2;
    void *moved = larger <= SIZE_MAX / item_size ? realloc(items, larger * item_size) : NULL;
    if (moved)
        *capacity = larger;
    return moved;
}

int divide_down(int value, int divisor)
{
    return value / divisor - (value % divisor < 0);
}

float random_at(uint32_t seed, int x, int y, int z)
{
    uint32_t bits = seed * 0x9E3779B1u + (uint32_t)x * 0x85EBCA77u + (uint32_t)y * 0xC2B2AE3Du +
                    (uint32_t)z * 0x27D4EB2Fu;
    bits = (bits ^ (bits >> 16)) * 0x7FEB352Du;
    bits = (bits ^ (bits >> 15)) * 0x846CA68Bu;
    return (float)((bits ^ (bits >> 16)) >> 8) * 0x1p-24f;
}

static float blend_cell(uint32_t seed, const int x[2], const int y[2], float across, float down)
{
    across = glm_smooth(across);
    float upper = glm_lerp(random_at(seed, x[0], y[0], 0), random_at(seed, x[1], y[0], 0), across);
    float lower = glm_lerp(random_at(seed, x[0], y[1], 0), random_at(seed, x[1], y[1], 0), across);
    return glm_lerp(upper, lower, glm_smooth(down));
}

float noise_at(uint32_t seed, float x, float y)
{
    int column = (int)floorf(x);
    int row = (int)floorf(y);
    return blend_cell(seed, (int[]){column, column + 1}, (int[]){row, row + 1}, x - (float)column,
                      y - (float)row);
}

float tiled_noise_at(uint32_t seed, float x, float y, int columns, int rows)
{
    x = (x - floorf(x)) * (float)columns;
    y = (y - floorf(y)) * (float)rows;
    int column = (int)x;
    int row = (int)y;
    return blend_cell(seed, (int[]){column % columns, (column + 1) % columns},
                      (int[]){row % rows, (row + 1) % rows}, x - (float)column, y - (float)row);
}

float fractal_at(uint32_t seed, float x, float y, int octaves)
{
    float sum = 0;
    float total = 0;
    float weight = 1;
    for (int octave = 0; octave < octaves; octave++) {
        sum += weight * noise_at(seed + 101 * (uint32_t)octave, x, y);
        total += weight;
        weight /= 2;

        /* Turning each octave hides the grid. */
        float turned = 1.6f * x - 1.2f * y;
        y = 1.2f * x + 1.6f * y;
        x = turned;
    }
    return sum / total;
}

void unpack_rgb(uint32_t rgb, float color[3])
{
    for (int channel = 0; channel < 3; channel++)
        color[channel] = (float)((rgb >> (16 - 8 * channel)) & 255) / 255;
}

uint8_t unit_to_byte(float value)
{
    return (uint8_t)lrintf(glm_clamp_zo(value) * 255);
}
