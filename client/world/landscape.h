/* The lie of the land, as a pure function of seed and position that may be sampled at any spacing.
 * Every seed has the same valley around the origin, in which the scenes are set. */
#ifndef CLIENT_WORLD_LANDSCAPE_H
#define CLIENT_WORLD_LANDSCAPE_H

#include "client/world/blocks.h"

enum realm {
    REALM_OVERWORLD,
    REALM_NETHER,
    REALM_END,
};

enum {
    WORLD_HEIGHT = 160,
    SEA_LEVEL = 63,
    LAVA_LEVEL = 32,
};

struct landscape {
    enum realm realm;
    uint32_t seed;
};

/* One column. Each height is that of the first block above what it names. */
struct land {
    int void_below;
    int ground;
    int fluid_level;
    int open_space; /* WORLD_HEIGHT where there is no roof */
    enum block surface, soil, rock, fluid;
    float woods; /* how likely a tree is */
};

struct land land_at(const struct landscape *landscape, int x, int z);

/* The biome's colours, by which grey textures are multiplied. */
void tints_at(const struct landscape *landscape, int x, int z, float tints[TINT_COUNT][3]);

#endif
