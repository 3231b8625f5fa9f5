/* How large a pack may be. docs/packs.md states the same figures. */
#ifndef PACKPARSER_LIMITS_H
#define PACKPARSER_LIMITS_H

#include "base/files/files.h"

enum {
    MOST_PROPERTIES = 131072, /* in one file */
    MOST_IMAGE_SIDE = 16384,
    MOST_IMAGE_PIXELS = 64 * MEBIBYTE,
    MOST_RESOURCE_BYTES = 512 * MEBIBYTE, /* of a pipeline's textures and buffer contents */
};

#endif
