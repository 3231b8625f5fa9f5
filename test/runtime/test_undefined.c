/* What GLSL leaves open and graphics cards agree on. `zero` and `one` hide values from the
 * compiler. */
#include "base/arena.h"
#include "test/runtime/rig.h"

#define HEAD                                                      \
    "uniform float zero = 0.0, one = 1.0; uniform int whole = 1;" \
    "uniform float nan = uintBitsToFloat(0x7fc00000u);"

static void run_final(const char *head, const char *body)
{
    rig_run(FILES(
        {"shaders/final.vsh", PLAIN_VERTEX},
        {"shaders/final.fsh", scratch_text(VERSION HEAD "%s\nvoid main() { %s }", head, body)}));
}

/* Each case has globals, and statements that leave 0.25 in `x` if what is not set is zero. */
TEST(what_nothing_sets_is_zero)
{
    static const char *const CASES[][2] = {
        {"", "float sum; for (int i = 0; i < 4; i++) sum += one / 16.0; x = sum;"},
        {"", "vec3 v; v.xy = vec2(one / 8.0); x = v.x + v.y + v.z;"},
        {"", "float a; if (zero > 0.0) a = one; x = a + 0.25;"},
        {"", "float a; switch (whole) { case 0: a = one; case 1: x = a + 0.25; }"},
        {"", "float a[3]; a[0] = one / 4.0; x = a[0] + a[whole];"},
        {"", "mat2 a[40][30]; a[0][0][0][0] = one / 4.0; x = a[0][0][0][0] + a[whole][29][1][1];"},
        {"struct Sky { float glow[2]; }; struct Surface { float base; Sky sky; } surface;",
         "surface.base = one / 4.0; x = surface.base + surface.sky.glow[1];"},
        {"float sums[int(sqrt(4e5))]; float total() { return sums[0] + sums[600]; }",
         "sums[0] += one / 4.0; x = total();"},
        {"void add(out vec2 sum) { sum.x += one / 4.0; }", "vec2 s; add(s); x = s.x + s.y;"},
        {"void pick(out float a) { if (one > 0.0) return; a = one; }",
         "float a; pick(a); x = a + 0.25;"},
        {"float pick() { if (zero > 0.0) return one; }", "x = pick() + 0.25;"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        run_final(CASES[i][0],
                  scratch_text("float x = 1.0; %s gl_FragColor = vec4(x, 0, 0, 1);", CASES[i][1]));
        assert_picture(0.25, 0, 0, 1);
    }
}

TEST(an_output_that_is_not_always_set_is_zero)
{
    rig_run(
        FILES({"shaders/final.vsh", VERSION HEAD "out float some; out Block { vec2 part; } block;"
                                                 "void main() { gl_Position = ftransform(); if "
                                                 "(zero > 0.0) some = one; block.part.x = 0.5; }"},
              {"shaders/final.fsh", VERSION HEAD "in float some; in Block { vec2 part; } block;"
                                                 "void main() { gl_FragColor.rg = block.part + "
                                                 "some; if (zero > 0.0) gl_FragColor.b = one; }"}));
    assert_picture(0.5, 0, 0, 0);
}

/* The target still flips, so the second such pass brings back what was there before the first. */
TEST(a_pass_leaves_a_listed_target_without_an_output_alone)
{
    rig_run(FILES(WRITES("composite", "1", "", "vec4(0.2)"),
                  WRITES("composite1", "0,1", "", "vec4(0.5)"),
                  WRITES("composite2", "0,1", "", "vec4(0.5)"), SHOWS("colortex1")));
    assert_picture(0.2, 0.2, 0.2, 0.2);
}

TEST(depth_is_grey_for_a_pack_that_reads_it_so)
{
    rig_run(FILES(FINAL("uniform sampler2D depthtex0;", "vec4(texture(depthtex0, uv).z)")));
    assert_picture(1, 1, 1, 1);

    rig_run(FILES({"shaders/final.fsh",
                   "#version 120\nuniform sampler2D depthtex0;\n"
                   "void main() { gl_FragColor = texture2D(depthtex0, vec2(0.5)); }"}));
    assert_picture(1, 1, 1, 1);

    rig_run(FILES(SHOWS("depthtex0")));
    assert_picture(1, 0, 0, 1);
}

TEST(geometry_leaves_a_listed_target_without_an_output_alone)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0xffffffff);
    rig_run(FILES(WRITES("gbuffers_terrain", "0,1", "", "vec4(0.5)"), SHOWS("colortex1")));
    assert_picture(1, 1, 1, 1);
}

TEST(components_that_an_output_lacks_are_zero)
{
    rig_run(FILES(
        PROGRAM("composite", "/* RENDERTARGETS: 4 */\nout vec2 color;", "color = vec2(0.2, 0.4);"),
        SHOWS("colortex4")));
    assert_picture(0.2, 0.4, 0, 0);
}

TEST(a_final_pass_without_an_output_draws_zero)
{
    run_final("", "gl_FragColor = vec4(one);");
    run_final("", "");
    assert_picture(0, 0, 0, 0);
}

TEST(an_alpha_that_is_not_set_passes_the_alpha_test)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_CUTOUT, 4, 0xffffffff);
    rig_run(FILES(PROGRAM("gbuffers_terrain", HEAD "/* RENDERTARGETS: 0,4 */",
                          "if (zero > 0.0) gl_FragData[0] = tint; gl_FragData[1] = vec4(0.4);"),
                  SHOWS("colortex4")));
    assert_picture(0.4, 0.4, 0.4, 0.4);
}

TEST(a_fragment_that_sets_no_depth_keeps_its_own)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0xffffffff);
    rig_run(
        FILES(PROGRAM("gbuffers_terrain", HEAD,
                      "if (zero > 0.0) gl_FragDepth = 0.5; gl_FragData[0] = tint;"),
              FINAL("uniform sampler2D depthtex0;", "vec4(texture(depthtex0, uv).r, 0, 0, 1)")));
    assert_picture(rig_depth_at(4), 0, 0, 1);
}

TEST(arithmetic_gives_what_a_card_gives)
{
    static const char *const TRUTHS[] = {
        "uint(-1000.0 * one) == 0u && uint(1e20 * one) == 0xffffffffu && uint(nan) == 0u",
        "uint(3e9 * one) == 3000000000u && int(-2.5 * one) == -2",
        "ivec4(vec2(1e20, -1e20) * one, nan, whole) == ivec4(0x7fffffff, 0x80000000, 0, 1)",
        "(-7 * whole) % 3 == -1 && ivec2(7, -9) * whole % -4 == ivec2(3, -1)",
        "7 / (whole - 1) == -1 && 7u / uint(whole - 1) == 0xffffffffu && -7 / (2 * whole) == -3",
        "whole << 33 * whole == 2",
        "pow(-2.0 * one, 3.0) == -8.0 && isinf(pow(zero, -one)) && pow(zero, one) == 0.0",
        "isinf(one / (0.5 - 0.5))",
        "smoothstep(0.5, 0.5, one) == 1.0 && smoothstep(0.5, 0.5, zero) == 0.0",
        "atan(zero, zero) == 0.0 && atan(vec2(one), vec2(zero)).x > 1.57",
        "min(nan, one) == 1.0 && max(nan, zero) == 0.0 && clamp(nan, 0.0, 1.0) == 0.0",
    };
    for (size_t i = 0; i < COUNT_OF(TRUTHS); i++) {
        run_final("", scratch_text("gl_FragColor = vec4(%s, %zu / 16.0, 0, 1);", TRUTHS[i], i));
        assert_picture(1, (double)i / 16, 0, 1);
    }
    run_final("", "int n = -7 * whole; n %= 1 + 2; gl_FragColor = vec4(n == -1);");
    assert_picture(1, 1, 1, 1);
}

TEST(a_byte_comes_back_from_a_texture_exactly)
{
    rig_run(FILES(WRITES("composite", "4", "", "vec4(6.0 / 255.0, 0.2, 0, 1)"),
                  PROGRAM("final", "uniform sampler2D colortex4;",
                          "vec4 texel = texture(colortex4, uv); float id = texel.r; id *= 255.0;"
                          "gl_FragColor = vec4(id == 6.0, texel.g == 0.2, texel.r != 6.0 / 255.0, "
                          "texel.r == 7.0 / 255.0);")));
    assert_picture(1, 1, 0, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(what_nothing_sets_is_zero),
        RIG_TEST(an_output_that_is_not_always_set_is_zero),
        RIG_TEST(a_pass_leaves_a_listed_target_without_an_output_alone),
        RIG_TEST(depth_is_grey_for_a_pack_that_reads_it_so),
        RIG_TEST(geometry_leaves_a_listed_target_without_an_output_alone),
        RIG_TEST(components_that_an_output_lacks_are_zero),
        RIG_TEST(a_final_pass_without_an_output_draws_zero),
        RIG_TEST(an_alpha_that_is_not_set_passes_the_alpha_test),
        RIG_TEST(a_fragment_that_sets_no_depth_keeps_its_own),
        RIG_TEST(arithmetic_gives_what_a_card_gives),
        RIG_TEST(a_byte_comes_back_from_a_texture_exactly),
    };
    return RUN_RIG_TESTS(tests);
}
