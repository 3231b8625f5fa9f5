/* The programs that draw geometry with their fallbacks, and how each kind of geometry is drawn. */
#ifndef PLAN_GEOMETRY_H
#define PLAN_GEOMETRY_H

#include "plan/resources.h"

#include <fovea/renderer.h>

enum {
    GEOMETRY_COUNT = FV_GEOMETRY_FAR_WATER + 1,
    VIEW_COUNT = FV_VIEW_SHADOW + 1,
};

/* In the order that gives the MC_RENDER_STAGE_ macros their values. */
/* clang-format off */
#define RENDER_STAGES(X) \
    X(NONE) X(SKY) X(SUNSET) X(CUSTOM_SKY) X(SUN) X(MOON) X(STARS) X(VOID) X(TERRAIN_SOLID) \
    X(TERRAIN_CUTOUT_MIPPED) X(TERRAIN_CUTOUT) X(ENTITIES) X(BLOCK_ENTITIES) X(DESTROY) X(OUTLINE) \
    X(DEBUG) X(HAND_SOLID) X(TERRAIN_TRANSLUCENT) X(TRIPWIRE) X(PARTICLES) X(CLOUDS) X(RAIN_SNOW) \
    X(WORLD_BORDER) X(HAND_TRANSLUCENT)
/* clang-format on */

enum render_stage {
#define X(name) RENDER_STAGE_##name,
    RENDER_STAGES(X)
#undef X
};

struct geometry_program {
    const char *name;
    const char *fallback; /* the one to try next if the pack lacks this one, or NULL */
};

/* Ends with a row whose name is NULL. */
extern const struct geometry_program GEOMETRY_PROGRAMS[];

const struct geometry_program *geometry_program_named(struct str name);

enum geometry_flag {
    GEOMETRY_TEXTURED = 1 << 0,
    GEOMETRY_TERRAIN = 1 << 1, /* has the host's terrain layout */
    GEOMETRY_LINES = 1 << 2,
    GEOMETRY_HAND = 1 << 3,
    GEOMETRY_TWO_SIDED = 1 << 4,
    GEOMETRY_NO_DEPTH_WRITE = 1 << 5,
    GEOMETRY_DECAL = 1 << 6, /* lies on a surface that is already drawn */
    GEOMETRY_FAR = 1 << 7,   /* has far terrain's vertex and view */
};

/* What the game does, before a pack's properties have their say. */
struct geometry_kind {
    const char *name;
    const char *programs[VIEW_COUNT]; /* the first to try; NULL if that view does not draw it */
    const char *stand_in; /* in glsl/builtin/, without extension, if the whole chain is missing */
    enum render_stage stage;
    float alpha_ref; /* what is not above it is discarded; negative for no test */
    const struct blend *blend;
    unsigned flags;
};

extern const struct geometry_kind GEOMETRY_KINDS[GEOMETRY_COUNT];

/* Stands in for every shadow program. */
#define SHADOW_STAND_IN "stand_in/shadow"

#endif
