/* What stands on the landscape. Each function fills its strip, and reads no block outside it. */
#ifndef CLIENT_WORLD_FEATURES_H
#define CLIENT_WORLD_FEATURES_H

#include "client/world/voxels.h"

void grow_plant(const struct strip *strip, const struct land *land, int x, int z);
void grow_trees(const struct strip *strip);
void dig_cave(const struct strip *strip);
void raise_buildings(const struct strip *strip);

#endif
