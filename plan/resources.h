/* Sizes, pixels and fixed state: the plain values that the program table and the plan share. */
#ifndef PLAN_RESOURCES_H
#define PLAN_RESOURCES_H

#include "plan/texture_formats.h"

enum {
    MAX_TARGETS = 8
};

/* Along an axis whose scale is not zero, the size is the screen's times the scale, rounded down.
 * Along the others it is `pixels`, where zero counts as one. */
struct extent {
    int pixels[3];
    float scale[2];
};

/* Texels as they are handed to GL: the first row first, tightly packed. */
struct pixels {
    const void *data; /* NULL for all zero */
    const struct pixel_layout *layout;
    const struct pixel_type *type;
};

/* The values are GL's, which packs see in blendFunc. */
enum blend_factor {
    BLEND_ZERO = 0,
    BLEND_ONE = 1,
    BLEND_SRC_COLOR = 768,
    BLEND_ONE_MINUS_SRC_COLOR,
    BLEND_SRC_ALPHA,
    BLEND_ONE_MINUS_SRC_ALPHA,
    BLEND_DST_ALPHA,
    BLEND_ONE_MINUS_DST_ALPHA,
    BLEND_DST_COLOR,
    BLEND_ONE_MINUS_DST_COLOR,
    BLEND_SRC_ALPHA_SATURATE,
};

struct blend {
    bool enabled;
    enum blend_factor factors[4]; /* source, destination, source alpha, destination alpha */
};

/* The part of its targets that a full-screen pass covers, as fractions of their size. */
struct viewport {
    float scale;
    float offset[2];
};

enum dispatch_kind {
    DISPATCH_RELATIVE, /* an invocation for each pixel of the screen times `scale` */
    DISPATCH_FIXED,
    DISPATCH_INDIRECT,
};

struct dispatch {
    enum dispatch_kind kind;
    float scale[2];
    int groups[3];
    int buffer; /* indirect: the binding of the storage buffer */
    int64_t offset;
};

struct storage_buffer {
    const char *name;
    int binding;
    int64_t bytes; /* in all; if `scale` is not zero, for each pixel of the screen times `scale` */
    float scale[2];
    struct str contents; /* what it starts with; the rest is zero */
    struct location where;
};

#endif
