/* Living in a host's context: its GL state, its other renderers, and its tools. */
#include "test/runtime/rig.h"

#define SCENE                                                                               \
    FILES(PROPERTIES("customTexture.raw=a.bin TEXTURE_2D R8 3 2 RED UNSIGNED_BYTE"),        \
          {"shaders/a.bin", "\1\1\1\1\1\x66"}, WRITES("gbuffers_terrain", "0", "", "tint"), \
          FINAL("uniform sampler2D colortex0, raw;",                                        \
                "texture(colortex0, uv) * texelFetch(raw, ivec2(2, 1), 0).r"))

static void add_scene(void)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 2, 0xFF00FFFF);
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0x00FF00FF);
}

static void leave_hostile_state(void)
{
    static const GLenum ON[] = {
        GL_BLEND,
        GL_COLOR_LOGIC_OP,
        GL_CULL_FACE,
        GL_DEPTH_TEST,
        GL_RASTERIZER_DISCARD,
        GL_SCISSOR_TEST,
        GL_STENCIL_TEST,
        GL_CLIP_DISTANCE0,
        GL_POLYGON_OFFSET_FILL,
        GL_FRAMEBUFFER_SRGB,
    };
    const GladGLContext *gl = &rig.headless.gl;
    for (size_t i = 0; i < sizeof ON / sizeof ON[0]; i++)
        gl->Enable(ON[i]);

    gl->BlendEquation(GL_MIN);
    gl->BlendFunc(GL_ZERO, GL_ZERO);
    gl->ClipControl(GL_UPPER_LEFT, GL_ZERO_TO_ONE);
    gl->ColorMask(GL_FALSE, GL_FALSE, GL_FALSE, GL_FALSE);
    gl->CullFace(GL_FRONT_AND_BACK);
    gl->DepthFunc(GL_NEVER);
    gl->DepthMask(GL_FALSE);
    gl->DepthRange(1, 0);
    gl->FrontFace(GL_CW);
    gl->LogicOp(GL_CLEAR);
    gl->PolygonMode(GL_FRONT_AND_BACK, GL_POINT);
    gl->Scissor(0, 0, 0, 0);
    gl->Viewport(0, 0, 1, 1);
    gl->UseProgram(0);
    gl->BindFramebuffer(GL_FRAMEBUFFER, 0);
    gl->BindTextures(0, 8, NULL);
    gl->BindBuffersBase(GL_UNIFORM_BUFFER, 0, 4, NULL);
    gl->BindBuffer(GL_PIXEL_UNPACK_BUFFER, rig.vertex_buffer);
    gl->PixelStorei(GL_UNPACK_ROW_LENGTH, 7);
    gl->PixelStorei(GL_UNPACK_ALIGNMENT, 8);
}

TEST(no_state_of_the_hosts_breaks_a_load_or_a_frame)
{
    add_scene();
    leave_hostile_state();
    rig_load(SCENE);
    leave_hostile_state();
    rig_frame();
    assert_picture(0.4, 0, 0.4, 0.4);
}

TEST(a_draw_can_be_resumed_after_the_hosts_own_gl_work)
{
    add_scene();
    rig_load(SCENE);
    fv_frame_begin(rig.renderer, &rig.world);

    fv_draw draw;
    while (fv_frame_next(rig.renderer, &draw)) {
        leave_hostile_state();
        assert_true(fv_frame_resume(rig.renderer));
        rig_draw_quads(&draw);
    }
    assert_picture(0.4, 0, 0.4, 0.4);
}

static GLint integer_state(GLenum name)
{
    GLint value;
    rig.headless.gl.GetIntegerv(name, &value);
    return value;
}

TEST(a_frame_leaves_nothing_on_that_would_change_the_hosts_drawing)
{
    rig_run(SCENE);
    static const GLenum ZERO[] = {GL_BLEND, GL_DEPTH_TEST, GL_CULL_FACE, GL_CURRENT_PROGRAM,
                                  GL_SAMPLER_BINDING};
    for (size_t i = 0; i < sizeof ZERO / sizeof ZERO[0]; i++)
        assert_int_equal(integer_state(ZERO[i]), 0);
    assert_int_equal(integer_state(GL_DRAW_FRAMEBUFFER_BINDING), rig.framebuffer);
}

#define COUNTS_BY(step)                                                              \
    FILES(WRITES("composite", "2",                                                   \
                 "uniform sampler2D colortex2;\nconst bool colortex2Clear = false;", \
                 "texture(colortex2, uv) + " step),                                  \
          SHOWS("colortex2"))

TEST(two_renderers_live_side_by_side)
{
    fv_renderer *renderers[] = {
        rig.renderer,
        fv_renderer_create(&(fv_renderer_desc){.gl_loader = rig.headless.loader}, rig.diagnostics)};
    rig_load(COUNTS_BY("0.2"));
    rig.renderer = renderers[1];
    rig_resize(RIG_SIZE, RIG_SIZE);
    rig_load(COUNTS_BY("0.4"));

    for (int frame = 1; frame <= 2; frame++) {
        for (int i = 1; i >= 0; i--) {
            const double value = 0.2 * (i + 1) * frame;
            rig.renderer = renderers[i];
            rig_frame();
            assert_picture(value, value, value, value);
        }
    }
    fv_renderer_destroy(renderers[1]);
    rig_frame();
    assert_picture(0.6, 0.6, 0.6, 0.6);
}

TEST(passes_are_named_for_debuggers_and_timed_on_request)
{
    rig_use_renderer((fv_renderer_desc){.debug_groups = true});
    add_scene();
    rig_run(SCENE);
    assert_null(fv_renderer_stats(rig.renderer)->pass_ms);
    assert_true(fv_renderer_time_passes(rig.renderer, true));

    fv_draw draw;
    char label[32] = "";
    fv_frame_begin(rig.renderer, &rig.world);
    while (fv_frame_next(rig.renderer, &draw)) {
        assert_int_equal(integer_state(GL_DEBUG_GROUP_STACK_DEPTH), 2);
        if (draw.geometry == FV_GEOMETRY_TERRAIN_SOLID)
            rig.headless.gl.GetObjectLabel(GL_PROGRAM, (GLuint)integer_state(GL_CURRENT_PROGRAM),
                                           sizeof label, NULL, label);
    }
    assert_int_equal(integer_state(GL_DEBUG_GROUP_STACK_DEPTH), 1);
    assert_string_equal(label, "gbuffers_terrain");

    rig.headless.gl.Finish();
    rig_frame();
    const fv_stats *stats = fv_renderer_stats(rig.renderer);
    float total = 0;
    for (size_t i = 0; i < stats->pass_count; i++)
        total += stats->pass_ms[i];
    assert_true(total > 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(no_state_of_the_hosts_breaks_a_load_or_a_frame),
        RIG_TEST(a_draw_can_be_resumed_after_the_hosts_own_gl_work),
        RIG_TEST(a_frame_leaves_nothing_on_that_would_change_the_hosts_drawing),
        RIG_TEST(two_renderers_live_side_by_side),
        RIG_TEST(passes_are_named_for_debuggers_and_timed_on_request),
    };
    return RUN_RIG_TESTS(tests);
}
