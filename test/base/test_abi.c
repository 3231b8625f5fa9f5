#include "test/support/testing.h"

#include <fovea/fovea.h>

/* A built host has these sizes in it, so a new field must come out of the reserved words. They are
 * those of 64-bit Linux. */
TEST(structs_that_a_host_allocates_keep_their_size)
{
    assert_int_equal(sizeof(fv_check_desc), 112);
    assert_int_equal(sizeof(fv_vertex_layout), 64);
    assert_int_equal(sizeof(fv_vertex), 56);
    assert_int_equal(sizeof(fv_far_vertex), 16);
    assert_int_equal(sizeof(fv_pack_desc), 128);
    assert_int_equal(sizeof(fv_macro), 16);
    assert_int_equal(sizeof(fv_uniform), 16);
    assert_int_equal(sizeof(fv_pipeline_desc), 384);
    assert_int_equal(sizeof(fv_block), 40);
    assert_int_equal(sizeof(fv_workers), 64);
    assert_int_equal(sizeof(fv_renderer_desc), 224);
    assert_int_equal(sizeof(fv_texture), 40);
    assert_int_equal(sizeof(fv_view), 472);
    assert_int_equal(sizeof(fv_draw), 552);
    assert_int_equal(sizeof(fv_object), 128);
    assert_int_equal(sizeof(fv_camera), 296);
    assert_int_equal(sizeof(fv_time), 56);
    assert_int_equal(sizeof(fv_sky), 168);
    assert_int_equal(sizeof(fv_biome), 64);
    assert_int_equal(sizeof(fv_dimension), 56);
    assert_int_equal(sizeof(fv_player), 312);
    assert_int_equal(sizeof(fv_world), 1208);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(structs_that_a_host_allocates_keep_their_size),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
