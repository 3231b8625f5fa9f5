/* Small tools that the whole client shares: growing arrays and seeded noise. */
#ifndef CLIENT_SUPPORT_SUPPORT_H
#define CLIENT_SUPPORT_SUPPORT_H

#include "base/arena.h"

#include <stdint.h>

/* Returns `items`, moved if need be, with room for `needed` of them. When memory runs out it
 * returns NULL and leaves them as they were. */
void *with_room(void *items, size_t *capacity, size_t needed, size_t item_size);

/* Rounds towards minus infinity, for a positive divisor. */
int divide_down(int value, int divisor);

/* These are pure functions of their arguments, from 0 up to 1. */
float random_at(uint32_t seed, int x, int y, int z);
float noise_at(uint32_t seed, float x, float y);
float fractal_at(uint32_t seed, float x, float y, int octaves);
/* Repeats every 1 on both axes, with so many cells along each. */
float tiled_noise_at(uint32_t seed, float x, float y, int columns, int rows);

/* 0xRRGGBB as three values from 0 to 1, and a value from 0 to 1 as a byte. */
void unpack_rgb(uint32_t rgb, float color[3]);
uint8_t unit_to_byte(float value);

#endif
