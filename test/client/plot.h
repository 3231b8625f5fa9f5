/* A small empty world for a test to build in. The chunk at the origin is in its middle. */
#ifndef TEST_CLIENT_PLOT_H
#define TEST_CLIENT_PLOT_H

#include "client/world/voxels.h"

struct voxels empty_plot(void);
void place(struct voxels *plot, enum block block, int x, int y, int z);

/* A square of blocks around the column at 8, 8. */
void lay_sheet(struct voxels *plot, enum block block, int y, int radius);

#endif
