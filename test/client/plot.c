#include "test/client/plot.h"

#include "test/support/testing.h"

struct voxels empty_plot(void)
{
    struct voxels plot;
    assert_true(
        voxels_create(&plot, (struct landscape){.realm = REALM_OVERWORLD}, (struct area){0}, 1));
    return plot;
}

void place(struct voxels *plot, enum block block, int x, int y, int z)
{
    column_cells(plot, x, z)[y].block = (uint8_t)block;
}

void lay_sheet(struct voxels *plot, enum block block, int y, int radius)
{
    for (int z = 8 - radius; z <= 8 + radius; z++) {
        for (int x = 8 - radius; x <= 8 + radius; x++)
            place(plot, block, x, y, z);
    }
}

void build_plain_models(struct block_models *models)
{
    struct atlas atlas;
    char *error;
    assert_true(atlas_load(&atlas, NULL, &error));
    block_models_build(models, &atlas, NULL);
    atlas_free(&atlas);
}
