/* Decoding a PNG or JPEG file, within the limits on image size. */
#ifndef PACKPARSER_IMAGE_H
#define PACKPARSER_IMAGE_H

#include "base/diagnostics.h"

struct image {
    int width, height;
    const uint8_t *rgba; /* the top row first */
};

/* These return false after reporting an error about `name` at `where`. The first reads only the
 * width and height, so that a caller can refuse an image before it takes any memory. */
bool image_measure(struct str bytes, struct image *image, const char *name, struct location where,
                   struct reporter *reporter);
bool image_decode(struct arena *arena, struct str bytes, struct image *image, const char *name,
                  struct location where, struct reporter *reporter);

#endif
