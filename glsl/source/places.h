/* Positions in 32 bits. Each inclusion of a file gets a range of numbers, one a byte, so a number
 * tells the file, the line, the column and the include chain. Zero is nowhere. */
#ifndef GLSL_SOURCE_PLACES_H
#define GLSL_SOURCE_PLACES_H

#include "glsl/source/sources.h"

struct inclusion {
    uint32_t base; /* the place of the file's first byte */
    const struct source_file *file;
    const fv_include *from;
};

struct places {
    struct arena *arena;
    VEC(struct inclusion) inclusions;
};

struct place_range {
    uint32_t start;
    uint32_t end;
};

/* Returns the base of a file that is included at `from`, or 0 if the numbers have run out. */
uint32_t places_add(struct places *places, const struct source_file *file, uint32_t from);

struct location places_locate(const struct places *places, uint32_t place);

/* All the places on the same line as one that is not zero. */
struct place_range places_line(const struct places *places, uint32_t place);

#endif
