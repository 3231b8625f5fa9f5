/* A small empty world for a test to build in. The chunk at the origin is in its middle. */
#ifndef TEST_CLIENT_PLOT_H
#define TEST_CLIENT_PLOT_H

#include "client/draw/block_models.h"
#include "client/world/voxels.h"

struct voxels empty_plot(void);
void place(struct voxels *plot, enum block block, int x, int y, int z);

/* A square of blocks around the column at 8, 8. */
void lay_sheet(struct voxels *plot, enum block block, int y, int radius);

/* With the built-in textures and no pack. */
void build_plain_models(struct block_models *models);

#endif
