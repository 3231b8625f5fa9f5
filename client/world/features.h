/* What stands on the landscape. Each function fills its strip, and reads no block outside it. */
#ifndef CLIENT_WORLD_FEATURES_H
#define CLIENT_WORLD_FEATURES_H

#include "client/world/voxels.h"

enum {
    PLOT_SIZE = 7,  /* a plot has one wild tree at most */
    TREE_REACH = 6, /* no crown spreads farther from its trunk */
};

/* A tree as it looks from afar. Each height is that of a boundary between blocks. */
struct tree_outline {
    int x, z;
    int ground, underside, top;
    float radius;
    bool is_pointed;
    enum block log, leaves;
};

/* Returns false if the plot has no tree. */
bool wild_tree_outline(const struct landscape *landscape, int plot_x, int plot_z,
                       struct tree_outline *outline);

void grow_plant(const struct strip *strip, const struct land *land, int x, int z);
void grow_trees(const struct strip *strip);
void dig_cave(const struct strip *strip);
void raise_buildings(const struct strip *strip);

#endif
