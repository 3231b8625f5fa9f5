/* Prints a stage as core-profile GLSL, with a map back to the pack's own text. */
#ifndef GLSL_PRINTER_H
#define GLSL_PRINTER_H

#include "glsl/rewrite/unit.h"

struct mark {
    uint32_t offset; /* in the printed text */
    uint32_t place;
};

/* A printed line never holds code from two of the pack's lines, since some compilers tell no
 * column. */
struct glsl_source_map {
    const struct places *places;
    const struct mark *marks; /* in the order of the text */
    size_t mark_count;
};

/* Sets the stage's text and map. It prints the globals that are marked as used. */
void glsl_print(struct unit *unit);

#endif
