#include "test/client/plot.h"
#include "test/support/testing.h"

static int light_at(const struct voxels *plot, enum light_kind kind, int x, int y, int z)
{
    return cell_light(cell_at(plot, x, y, z), kind);
}

TEST(torch_light_loses_a_level_a_step_across_bands)
{
    struct voxels plot = empty_plot();
    place(&plot, BLOCK_TORCH, 8, 20, 14);
    assert_true(voxels_illuminate(&plot));

    assert_int_equal(light_at(&plot, LIGHT_BLOCK, 8, 20, 14), 14);
    assert_int_equal(light_at(&plot, LIGHT_BLOCK, 10, 23, 19), 14 - 2 - 3 - 5);
    assert_int_equal(light_at(&plot, LIGHT_BLOCK, 8, 20, 0), 0);
    voxels_free(&plot);
}

TEST(light_goes_around_an_opaque_block)
{
    struct voxels plot = empty_plot();
    place(&plot, BLOCK_GLOWSTONE, 8, 20, 8);
    place(&plot, BLOCK_STONE, 9, 20, 8);
    assert_true(voxels_illuminate(&plot));

    assert_int_equal(light_at(&plot, LIGHT_BLOCK, 9, 20, 8), 0);
    assert_int_equal(light_at(&plot, LIGHT_BLOCK, 10, 20, 8), 15 - 4);
    voxels_free(&plot);
}

TEST(sky_light_passes_glass_and_creeps_under_a_roof)
{
    const enum block roofs[] = {BLOCK_RED_GLASS, BLOCK_STONE, BLOCK_SLAB};
    for (int i = 0; i < 3; i++) {
        struct voxels plot = empty_plot();
        lay_sheet(&plot, roofs[i], 20, 3);
        assert_true(voxels_illuminate(&plot));
        assert_int_equal(light_at(&plot, LIGHT_SKY, 8, 19, 8), i == 0 ? 15 : 15 - 4);
        assert_int_equal(light_at(&plot, LIGHT_SKY, 8, 2, 8), i == 0 ? 15 : 15 - 4);
        voxels_free(&plot);
    }
}

TEST(water_takes_a_level_of_sky_light_a_block)
{
    struct voxels plot = empty_plot();
    for (int y = 10; y < 15; y++)
        lay_sheet(&plot, BLOCK_WATER, y, 12);
    assert_true(voxels_illuminate(&plot));

    assert_int_equal(light_at(&plot, LIGHT_SKY, 8, 14, 8), 14);
    assert_int_equal(light_at(&plot, LIGHT_SKY, 8, 10, 8), 10);
    voxels_free(&plot);
}

static struct voxels generate(struct landscape landscape, int chunk_x, int chunk_z)
{
    struct voxels voxels;
    assert_true(voxels_create(
        &voxels, landscape,
        (struct area){.west = chunk_x, .north = chunk_z, .east = chunk_x, .south = chunk_z}, 2));
    voxels_generate(&voxels);
    return voxels;
}

TEST(a_block_does_not_depend_on_where_the_world_is_centred)
{
    for (enum realm realm = REALM_OVERWORLD; realm <= REALM_END; realm++) {
        struct voxels first = generate((struct landscape){.realm = realm, .seed = 7}, 0, -2);
        struct voxels second = generate((struct landscape){.realm = realm, .seed = 7}, 2, -3);
        for (int z = -64; z < 0; z++) {
            assert_memory_equal(column_cells(&first, 0, z), column_cells(&second, 0, z),
                                48 * WORLD_HEIGHT * sizeof(struct cell));
        }
        voxels_free(&first);
        voxels_free(&second);
    }
}

TEST(every_seed_has_the_lake_at_sea_level_but_its_own_hills)
{
    struct voxels voxels =
        generate((struct landscape){.realm = REALM_OVERWORLD, .seed = 99}, -1, -2);
    assert_int_equal(cell_at(&voxels, -13, 62, -30).block, BLOCK_WATER);
    assert_int_equal(cell_at(&voxels, -13, 63, -30).block, BLOCK_AIR);

    int differences = 0;
    for (int x = 500; x < 2500; x += 100) {
        differences += land_at(&voxels.landscape, x, 900).ground !=
                       land_at(&(struct landscape){.realm = REALM_OVERWORLD}, x, 900).ground;
    }
    assert_true(differences > 10);
    voxels_free(&voxels);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(torch_light_loses_a_level_a_step_across_bands),
        cmocka_unit_test(light_goes_around_an_opaque_block),
        cmocka_unit_test(sky_light_passes_glass_and_creeps_under_a_roof),
        cmocka_unit_test(water_takes_a_level_of_sky_light_a_block),
        cmocka_unit_test(a_block_does_not_depend_on_where_the_world_is_centred),
        cmocka_unit_test(every_seed_has_the_lake_at_sea_level_but_its_own_hills),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
