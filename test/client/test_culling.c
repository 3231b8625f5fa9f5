#include "client/draw/culling.h"
#include "test/support/testing.h"

TEST(a_plane_leaves_room_for_waving_vertices)
{
    fv_view view = {.planes = {{1, 0, 0, 0}}, .plane_count = 1};
    assert_true(section_is_visible(&view, (float[]){-16.5f, 0, 0}));
    assert_false(section_is_visible(&view, (float[]){-17.5f, 0, 0}));
}

TEST(what_is_near_is_kept_whatever_the_planes_say)
{
    fv_view view = {.planes = {{1, 0, 0, 0}}, .plane_count = 1, .keep_distance = 32};
    assert_true(section_is_visible(&view, (float[]){-47, 31, 0}));
    assert_false(section_is_visible(&view, (float[]){-47, 33, 0}));
}

TEST(what_is_too_far_on_any_axis_is_left_out)
{
    fv_view view = {.max_distance = 64};
    assert_true(section_is_visible(&view, (float[]){63, 63, -79}));
    assert_false(section_is_visible(&view, (float[]){0, 0, -81}));
}

TEST(only_the_camera_drops_faces_that_look_away)
{
    const float to_the_east[3] = {20, -8, -8};
    assert_false(facing_is_visible(&(fv_view){FV_VIEW_CAMERA}, to_the_east, FACE_EAST));
    assert_true(facing_is_visible(&(fv_view){FV_VIEW_CAMERA}, to_the_east, FACE_WEST));
    assert_true(facing_is_visible(&(fv_view){FV_VIEW_CAMERA}, to_the_east, FACE_UP));
    assert_true(facing_is_visible(&(fv_view){FV_VIEW_SHADOW}, to_the_east, FACE_EAST));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_plane_leaves_room_for_waving_vertices),
        cmocka_unit_test(what_is_near_is_kept_whatever_the_planes_say),
        cmocka_unit_test(what_is_too_far_on_any_axis_is_left_out),
        cmocka_unit_test(only_the_camera_drops_faces_that_look_away),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
