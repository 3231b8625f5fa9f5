/* What a draw tells the host that it may leave out. */
#include "test/runtime/rig.h"

static fv_draw camera_draw_of(fv_geometry geometry)
{
    fv_draw draw;
    fv_draw found = {0};
    assert_true(fv_frame_begin(rig.renderer, &rig.world));
    while (fv_frame_next(rig.renderer, &draw)) {
        if (draw.geometry == geometry && draw.view.kind == FV_VIEW_CAMERA)
            found = draw;
    }
    assert_int_equal(found.geometry, geometry);
    return found;
}

TEST(a_layer_whose_back_faces_the_pack_wants_is_two_sided)
{
    rig_load(FILES(PROPERTIES("backFace.cutout=true"), SHOWS("colortex0")));
    assert_false(camera_draw_of(FV_GEOMETRY_TERRAIN_SOLID).two_sided);
    assert_true(camera_draw_of(FV_GEOMETRY_TERRAIN_CUTOUT).two_sided);
}

TEST(a_program_that_writes_an_image_gets_hidden_terrain_too)
{
    rig_load(FILES(PROPERTIES("iris.features.required=CUSTOM_IMAGES\n"
                              "image.voxels=none RED_INTEGER R32UI UNSIGNED_INT true false 4 4 4"),
                   PROGRAM("gbuffers_terrain", "layout(r32ui) uniform uimage3D voxels;",
                           "gl_FragData[0] = vec4(imageLoad(voxels, ivec3(0)));"),
                   PROGRAM("gbuffers_water", "layout(r32ui) uniform uimage3D voxels;",
                           "imageStore(voxels, ivec3(0), uvec4(1)); gl_FragData[0] = tint;")));
    assert_true(camera_draw_of(FV_GEOMETRY_TERRAIN_SOLID).view.may_occlude);
    assert_false(camera_draw_of(FV_GEOMETRY_TERRAIN_TRANSLUCENT).view.may_occlude);
}

TEST(terrain_that_is_blended_hides_nothing)
{
    rig_load(FILES(PROPERTIES("blend.gbuffers_terrain=ONE ONE ONE ONE"),
                   WRITES("gbuffers_terrain", "0", "", "tint")));
    assert_false(camera_draw_of(FV_GEOMETRY_TERRAIN_TRANSLUCENT).view.may_occlude);
}

TEST(water_stays_one_sided_since_it_has_a_quad_for_each_side)
{
    rig_load(FILES(PROPERTIES("backFace.translucent=true"), SHOWS("colortex0")));
    assert_false(camera_draw_of(FV_GEOMETRY_TERRAIN_TRANSLUCENT).two_sided);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_layer_whose_back_faces_the_pack_wants_is_two_sided),
        RIG_TEST(a_program_that_writes_an_image_gets_hidden_terrain_too),
        RIG_TEST(terrain_that_is_blended_hides_nothing),
        RIG_TEST(water_stays_one_sided_since_it_has_a_quad_for_each_side),
    };
    return RUN_RIG_TESTS(tests);
}
