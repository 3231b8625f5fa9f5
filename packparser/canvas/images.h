/* One entry of a pipeline's `images`: from GL's names to a texture of the plan. */
#ifndef PACKPARSER_CANVAS_IMAGES_H
#define PACKPARSER_CANVAS_IMAGES_H

#include "packparser/canvas/config.h"

struct canvas_image image_read(const struct reader *reader, const struct json *object,
                               const char *name);

/* Of its first level, on a screen of 1920x1080. */
double image_bytes(const struct canvas_image *image);

#endif
