/* What the optimiser drops, shares and swaps, and what it must leave. */
#include "test/packparser/plan_fixture.h"

#define READS(n) "uniform sampler2D colortex" #n ";\n"
#define KEPT_2 "const bool colortex2Clear = false;\n"
#define CHORES(plan) plan_chores(plan, &(plan)->frame)

static bool is_made(const struct plan *plan, const char *name)
{
    return plan_texture_named(plan, name)->used;
}

TEST(a_half_that_nothing_reads_is_not_made)
{
    const struct plan *plan =
        optimised_plan(FILES(PROGRAM("gbuffers_terrain", "/* DRAWBUFFERS:23 */",
                                     "gl_FragData[0] = gl_FragData[1] = tint;"),
                             SHOWS("colortex2")));
    assert_true(is_made(plan, "colortex2"));
    assert_false(is_made(plan, "colortex2.alt") || is_made(plan, "colortex3") ||
                 is_made(plan, "colortex0"));
    assert_string_equal(CHORES(plan), "clear depthtex0; clear colortex2; ");
}

TEST(only_the_depth_copies_that_are_read_are_made)
{
    const struct plan *plan = optimised_plan(FILES(SHOWS("depthtex1")));
    assert_string_equal(CHORES(plan), "clear depthtex0; copy depthtex1; ");
}

static const char *chores_with(const char *properties, const char *vertex, const char *fragment)
{
    const struct plan *plan = optimised_plan(
        FILES({"shaders/shaders.properties", properties},
              {"shaders/composite.vsh",
               scratch_text(VERSION "uniform float far;\nvoid main() { %s }", vertex)},
              {"shaders/composite.fsh",
               scratch_text(VERSION "uniform float far;\n/* DRAWBUFFERS:2 */\nvoid main() { %s }",
                            fragment)},
              SHOWS("colortex2")));
    if (!plan)
        fail_msg("%s", plan_messages());
    return CHORES(plan);
}

TEST(a_clear_goes_only_if_the_pass_is_sure_to_cover_it)
{
    const char *const place = "gl_Position = ftransform();";
    const char *const paint = "gl_FragData[0] = vec4(1);";
    const char *const clear = "clear colortex2.alt";
    assert_lacks(chores_with("\n", place, paint), clear);
    assert_lacks(chores_with("\n", "gl_Position = vec4((gl_Vertex.xy * 2.) - 1, 0.0, 1.0);", paint),
                 clear);
    assert_lacks(chores_with("\n",
                             "gl_Position = gl_ProjectionMatrix * gl_ModelViewMatrix * gl_Vertex;",
                             paint),
                 clear);

    assert_contains(chores_with("scale.composite=0.5", place, paint), clear);
    assert_contains(chores_with("blend.composite=ONE ONE ONE ONE", place, paint), clear);
    assert_contains(chores_with("\n", place, "if (far > 1.0) discard; gl_FragData[0] = vec4(1);"),
                    clear);
    assert_contains(chores_with("\n", place, ""), clear);
    assert_contains(chores_with("\n", "gl_Position = ftransform(); gl_Position.x *= 0.5;", paint),
                    clear);
    assert_contains(chores_with("\n", "if (far > 1.0) return; gl_Position = ftransform();", paint),
                    clear);
    assert_contains(
        chores_with("\n", "gl_Position = vec4(gl_Vertex.xy * 1.5 - 1.0, 0.0, 1.0);", paint), clear);
}

TEST(history_is_swapped_if_the_next_frame_overwrites_the_other_half)
{
    const struct plan *plan = optimised_plan(FILES(
        WRITES("composite", "2", READS(2) KEPT_2, "texture(colortex2, uv)"), SHOWS("colortex2")));
    assert_lacks(CHORES(plan), "copy");
    assert_int_not_equal(plan_texture_named(plan, "colortex2")->partner, NO_TEXTURE);

    plan = optimised_plan(FILES(PROPERTIES("scale.composite=0.5"),
                                WRITES("composite", "2", READS(2) KEPT_2, "texture(colortex2, uv)"),
                                SHOWS("colortex2")));
    assert_contains(CHORES(plan), "copy colortex2;");
    assert_int_equal(plan_texture_named(plan, "colortex2")->partner, NO_TEXTURE);
}

TEST(mipmaps_are_made_once_for_what_does_not_change_and_never_for_what_is_not_sampled)
{
#define WANTS_MIPMAPS \
    "const bool colortex2MipmapEnabled = true;\nconst bool colortex4MipmapEnabled = true;\n"
    const struct plan *plan = optimised_plan(FILES(
        WRITES("composite", "3", READS(2) WANTS_MIPMAPS, "texture(colortex2, uv)"),
        FINAL(READS(2) READS(3) WANTS_MIPMAPS, "texture(colortex2, uv) + texture(colortex3, uv)")));
    assert_string_equal(CHORES(plan), "clear depthtex0; clear colortex2; mipmap colortex2; ");
}

TEST(textures_share_memory_only_if_they_are_never_needed_at_once)
{
    const struct plan *plan = optimised_plan(
        FILES(WRITES("composite", "2", "", "vec4(1)"),
              WRITES("composite1", "3", READS(2), "texture(colortex2, uv)"),
              WRITES("composite2", "4", READS(3), "texture(colortex3, uv)"),
              WRITES("composite3", "5", READS(4) DIRECTIVE("const int colortex5Format = RGBA16F;"),
                     "texture(colortex4, uv)"),
              SHOWS("colortex5")));

    const int first = plan_texture_named(plan, "colortex2.alt")->memory;
    const int second = plan_texture_named(plan, "colortex3.alt")->memory;
    assert_int_not_equal(second, first);
    assert_int_equal(plan_texture_named(plan, "colortex4.alt")->memory, first);
    assert_int_not_equal(plan_texture_named(plan, "colortex5.alt")->memory, second);
}

TEST(a_pass_whose_result_nothing_reads_still_runs)
{
    const struct plan *plan = optimised_plan(FILES(WRITES("composite", "5", "", "vec4(1)")));
    assert_int_equal(step_target(plan_step(plan, "composite"))->colors[0].texture, NO_TEXTURE);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        PLAN_TEST(a_half_that_nothing_reads_is_not_made),
        PLAN_TEST(only_the_depth_copies_that_are_read_are_made),
        PLAN_TEST(a_clear_goes_only_if_the_pass_is_sure_to_cover_it),
        PLAN_TEST(history_is_swapped_if_the_next_frame_overwrites_the_other_half),
        PLAN_TEST(mipmaps_are_made_once_for_what_does_not_change_and_never_for_what_is_not_sampled),
        PLAN_TEST(textures_share_memory_only_if_they_are_never_needed_at_once),
        PLAN_TEST(a_pass_whose_result_nothing_reads_still_runs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
