#include "client/draw/occluders.h"
#include "test/client/plot.h"
#include "test/support/testing.h"

/* Stone up to a height of 10. */
static struct voxels plain(void)
{
    struct voxels plot = empty_plot();
    for (int y = 0; y < 10; y++)
        lay_sheet(&plot, BLOCK_STONE, y, 20);
    return plot;
}

static void add_area(void *context, const float from[3], const float to[3], enum face face)
{
    float area = 1;
    for (int axis = 0; axis < 3; axis++)
        area *= FACE_STEPS[face][axis] ? 1 : to[axis] - from[axis];
    ((int *)context)[face] += (int)area;
}

TEST(the_core_stays_a_block_away_from_all_that_is_not_opaque)
{
    struct voxels plot = plain();
    place(&plot, BLOCK_RED_GLASS, 4, 4, 6);
    assert_true(voxels_illuminate(&plot));
    struct core core;
    core_find(&core, &plot, 0, 0);
    voxels_free(&plot);

    /* The glass is in the second pillar along x and z, and touches the first along x. */
    for (int y = 0; y < WORLD_HEIGHT; y++) {
        assert_int_equal(core.filled[2][1][y], y < 3 || (y > 5 && y < 9));
        assert_int_equal(core.filled[2][2][y], y < 3 || (y > 5 && y < 9));
        assert_int_equal(core.filled[2][3][y], y < 9);
        assert_int_equal(core.filled[1][2][y], y < 9);
    }

    /* The plain's top, and the walls of a hollow of 8 by 3 by 4, one of them in the next chunk. */
    int areas[FACE_NONE] = {0};
    core_visit_faces(&core, 0, add_area, areas);
    assert_memory_equal(areas, ((int[]){32, 256 + 32, 24, 24, 12, 0}), sizeof areas);
}

TEST(eyes_in_the_ground_or_under_it_or_in_unknown_land_are_not_in_the_open)
{
    struct voxels plot = plain();
    assert_true(eyes_are_in_the_open(&plot, (double[]){8, 10.5, 8}));
    assert_true(eyes_are_in_the_open(&plot, (double[]){8, 500, 8}));
    assert_false(eyes_are_in_the_open(&plot, (double[]){8, 10.1, 8}));
    assert_false(eyes_are_in_the_open(&plot, (double[]){8, -30, 8}));
    assert_false(eyes_are_in_the_open(&plot, (double[]){100, 50, 8}));
    voxels_free(&plot);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_core_stays_a_block_away_from_all_that_is_not_opaque),
        cmocka_unit_test(eyes_in_the_ground_or_under_it_or_in_unknown_land_are_not_in_the_open),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
