#include "client/draw/culling.h"
#include "client/support/gl_program.h"
#include "test/client/session.h"

enum {
    EVERY_GROUP = (1 << GROUP_COUNT) - 1,
};

/* Culls one part that fills the section at `corner`. Group n has 2^n quads, so the number of quads
 * that are drawn has a bit for each group. */
static int groups_drawn(fv_draw draw, const float corner[3], enum culling mode, float pixel_angle)
{
    const GladGLContext *gl = &headless.gl;
    const struct part_record record = {.origin = {corner[0], corner[1], corner[2]},
                                       .high = {16, 16, 16},
                                       .group_sizes = {1, 2, 4, 8, 16, 32, 64}};
    static const uint32_t INDICES[6 * EVERY_GROUP];
    struct part_list list;
    part_list_create(&list, gl);
    gl->NamedBufferData(list.records, sizeof record, &record, GL_STATIC_DRAW);
    gl->NamedBufferData(list.indices, sizeof INDICES, INDICES, GL_STATIC_DRAW);
    list.edition = 1;
    for (int layer = 1; layer <= LAYER_COUNT; layer++)
        list.layer_starts[layer] = 1;

    char *error;
    GLuint array, query, triangles;
    struct culler *culler = culler_create(gl, &list, &error);
    GLuint program = create_program(gl,
                                    &(struct program_files){.files = client_shader_files,
                                                            .shared = "culling/parts.glsl",
                                                            .vertex = "culling/occluder.vert"},
                                    &error);
    gl->CreateVertexArrays(1, &array);
    gl->VertexArrayElementBuffer(array, list.indices);
    gl->BindVertexArray(array);
    culler_begin_frame(culler, mode, pixel_angle);
    culler_cull(culler, &draw, 0);

    gl->UseProgram(program);
    gl->CreateQueries(GL_PRIMITIVES_GENERATED, 1, &query);
    gl->BeginQuery(GL_PRIMITIVES_GENERATED, query);
    culler_draw(culler, draw.view.kind, 0, GL_TRIANGLES);
    gl->EndQuery(GL_PRIMITIVES_GENERATED);
    gl->GetQueryObjectuiv(query, GL_QUERY_RESULT, &triangles);

    gl->DeleteQueries(1, &query);
    gl->DeleteProgram(program);
    gl->DeleteVertexArrays(1, &array);
    culler_destroy(culler);
    part_list_free(&list);
    assert_int_equal(gl->GetError(), GL_NO_ERROR);
    return (int)triangles / 2;
}

static bool is_drawn(fv_view view, float x, float y, float z)
{
    return groups_drawn((fv_draw){.view = view}, (float[]){x, y, z}, CULLING_FRUSTUM, 0) != 0;
}

TEST(a_plane_leaves_room_for_waving_vertices)
{
    const fv_view view = {.planes = {{1, 0, 0, 0}}, .plane_count = 1};
    assert_true(is_drawn(view, -16.5f, 0, 0));
    assert_false(is_drawn(view, -17.5f, 0, 0));
}

TEST(a_plane_leaves_room_for_two_pixels_of_jitter)
{
    /* At about 500 blocks, two pixels of a hundredth of a radian are 10 blocks. */
    const fv_draw draw = {.view = {.planes = {{1, 0, 0, 0}}, .plane_count = 1}};
    assert_true(groups_drawn(draw, (float[]){-26, 0, 484}, CULLING_FRUSTUM, 0.01f));
    assert_false(groups_drawn(draw, (float[]){-28, 0, 484}, CULLING_FRUSTUM, 0.01f));
}

TEST(what_is_near_is_kept_whatever_the_planes_say)
{
    const fv_view view = {.planes = {{1, 0, 0, 0}}, .plane_count = 1, .keep_distance = 32};
    assert_true(is_drawn(view, -47, 31, 0));
    assert_false(is_drawn(view, -47, 33, 0));
}

TEST(what_is_too_far_on_any_axis_is_left_out_in_every_mode)
{
    const fv_view view = {.max_distance = 64};
    assert_true(is_drawn(view, 63, 63, -79));
    assert_false(is_drawn(view, 0, 0, -81));
    assert_false(groups_drawn((fv_draw){.view = view}, (float[]){0, 0, -81}, CULLING_OFF, 0));
}

TEST(faces_that_look_away_are_dropped_only_where_the_draw_allows_it)
{
    const float east_and_below[3] = {20, -30, -8};
    const fv_view view = {.planes = {{1, 0, 0, 0}}, .plane_count = 1, .may_occlude = true};
    fv_draw draws[] = {{.view = view}, {.view = view, .two_sided = true}, {.view = view}};
    draws[2].view.may_occlude = false;

    assert_int_equal(groups_drawn(draws[0], east_and_below, CULLING_FRUSTUM, 0),
                     EVERY_GROUP - (1 << FACE_EAST) - (1 << FACE_DOWN));
    assert_int_equal(groups_drawn(draws[0], east_and_below, CULLING_OFF, 0), EVERY_GROUP);
    assert_int_equal(groups_drawn(draws[1], east_and_below, CULLING_FRUSTUM, 0), EVERY_GROUP);
    assert_int_equal(groups_drawn(draws[2], east_and_below, CULLING_FRUSTUM, 0), EVERY_GROUP);
}

static int open_with_a_target(void **state)
{
    if (open_context(state))
        return -1;

    GLuint target;
    headless.gl.CreateFramebuffers(1, &target);
    headless.gl.NamedFramebufferParameteri(target, GL_FRAMEBUFFER_DEFAULT_WIDTH, 1);
    headless.gl.NamedFramebufferParameteri(target, GL_FRAMEBUFFER_DEFAULT_HEIGHT, 1);
    headless.gl.BindFramebuffer(GL_DRAW_FRAMEBUFFER, target);
    return 0;
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_plane_leaves_room_for_waving_vertices),
        cmocka_unit_test(a_plane_leaves_room_for_two_pixels_of_jitter),
        cmocka_unit_test(what_is_near_is_kept_whatever_the_planes_say),
        cmocka_unit_test(what_is_too_far_on_any_axis_is_left_out_in_every_mode),
        cmocka_unit_test(faces_that_look_away_are_dropped_only_where_the_draw_allows_it),
    };
    return cmocka_run_group_tests(tests, open_with_a_target, close_context);
}
