/* The two textures of a colortex: who writes which, flips, clears and history. */
#include "test/runtime/rig.h"

#define READS_2 "uniform sampler2D colortex2;\n"
#define ADDS_TO_2(name, amount) WRITES(name, "2", READS_2, "texture(colortex2, uv) + " amount)
#define FLOAT_2 DIRECTIVE("const int colortex2Format = RGBA32F;")
#define KEPT_2 DIRECTIVE("const int colortex2Format = RGBA32F;\nconst bool colortex2Clear = false;")
#define SHOWS_2(directives) FINAL(READS_2 directives, "texture(colortex2, uv)")

TEST(geometry_writes_main_and_does_not_flip)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0x336699FF);
    rig_run(FILES(WRITES("gbuffers_terrain", "2", "", "tint"), SHOWS_2("")));
    assert_picture(0.2, 0.4, 0.6, 1);
}

TEST(a_pass_reads_main_writes_alt_and_flips)
{
    /* Mirroring in place would read pixels that are already overwritten. */
    rig_run(FILES(WRITES("composite", "2", "", "vec4(uv, 0, 1)"),
                  WRITES("composite1", "2", READS_2, "texture(colortex2, 1.0 - uv)"),
                  SHOWS_2(FLOAT_2)));
    assert_pixel(0, 0, 7.5 / 8, 7.5 / 8, 0, 1);
    assert_pixel(7, 2, 0.5 / 8, 5.5 / 8, 0, 1);
}

TEST(translucent_geometry_writes_the_half_that_deferred_left_as_main)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_TRANSLUCENT, 4, 0xFF000033);
    rig_run(FILES(WRITES("deferred", "2", "", "vec4(0, 1, 0, 1)"),
                  WRITES("gbuffers_water", "2", "", "tint"), SHOWS_2("")));
    assert_picture(0.2, 0.8, 0, 1);
}

TEST(a_pass_does_not_blend_unless_told_to)
{
    rig_run(FILES(WRITES("composite", "1", "", "vec4(0.2, 0, 0, 0.25)"), SHOWS("colortex1")));
    assert_picture(0.2, 0, 0, 0.25);
}

TEST(a_blending_pass_blends_with_the_alt_half)
{
    /* Main holds black by then, and alt is still white from its clear. */
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0x000000FF);
    rig_run(FILES(PROPERTIES("blend.composite=SRC_ALPHA ONE_MINUS_SRC_ALPHA ONE ZERO"),
                  WRITES("gbuffers_terrain", "1", "", "tint"),
                  WRITES("composite", "1", "", "vec4(1, 0, 0, 0.2)"), SHOWS("colortex1")));
    assert_picture(1, 0.8, 0.8, 0.2);
}

TEST(flip_false_holds_back_the_flip)
{
    rig_run(FILES(PROPERTIES("flip.composite1.colortex2=false"), ADDS_TO_2("composite", "1.0"),
                  ADDS_TO_2("composite1", "10.0"), SHOWS_2(FLOAT_2)));
    assert_picture(1, 1, 1, 1);
}

TEST(flip_true_flips_a_buffer_that_was_not_written)
{
    rig_run(FILES(PROPERTIES("flip.composite1.colortex2=false\nflip.composite2.colortex2=true"),
                  ADDS_TO_2("composite", "1.0"), ADDS_TO_2("composite1", "10.0"),
                  WRITES("composite2", "3", "", "vec4(0)"), SHOWS_2(FLOAT_2)));
    assert_picture(11, 11, 11, 11);
}

TEST(flip_true_on_a_written_buffer_flips_twice_and_warns)
{
    rig_run(FILES(PROPERTIES("\nflip.composite1.colortex2=true"), ADDS_TO_2("composite", "1.0"),
                  ADDS_TO_2("composite1", "10.0"), SHOWS_2(FLOAT_2)));
    assert_picture(1, 1, 1, 1);
    assert_contains(rig_messages(), "shaders/shaders.properties:2:");
    assert_contains(rig_messages(), "[double-flip]");
}

TEST(pre_programs_flip_before_their_group)
{
    /* Each pass writes without a flip, and the next group's _pre brings that into view. */
    rig_run(FILES(PROPERTIES("flip.begin.colortex2=false\nflip.prepare_pre.colortex2=true\n"
                             "flip.prepare.colortex2=false\nflip.deferred_pre.colortex2=true\n"
                             "flip.deferred.colortex2=false\nflip.composite_pre.colortex2=true\n"),
                  ADDS_TO_2("begin", "1.0"), ADDS_TO_2("prepare", "10.0"),
                  ADDS_TO_2("deferred", "100.0"), SHOWS_2(FLOAT_2)));
    assert_picture(111, 111, 111, 111);
}

TEST(begin_pre_flips_before_begin)
{
    /* Set-up stores to the first texture, which begin_pre turns away and composite_pre turns back.
     */
    rig_run(FILES(PROPERTIES("flip.begin_pre.colortex2=true\nflip.composite_pre.colortex2=true"),
                  COMPUTE("setup", ONCE "layout(rgba32f) uniform image2D colorimg2;",
                          "imageStore(colorimg2, ivec2(4), vec4(5));"),
                  WRITES("begin", "3", READS_2, "texture(colortex2, uv)"),
                  FINAL(READS_2 KEPT_2 "uniform sampler2D colortex3;",
                        "vec4(texture(colortex3, uv).rg, texture(colortex2, uv).rg)")));
    assert_picture(0, 0, 5, 5);
}

#define SHOWS_CLEARS                                                                      \
    FINAL("uniform sampler2D colortex0, colortex1, colortex2;",                           \
          "uv.x < 0.25 ? texture(colortex0, uv) : uv.x < 0.5 ? texture(colortex1, uv) : " \
          "texture(colortex2, uv)")

static void assert_usual_clears(void)
{
    assert_pixel(0, 0, 0.2, 0.4, 0.6, 1);
    assert_pixel(2, 0, 1, 1, 1, 1);
    assert_pixel(4, 0, 0, 0, 0, 0);
}

TEST(both_halves_are_cleared_to_fog_white_and_zero)
{
    memcpy(rig.world.sky.fog_color, VEC3(0.2f, 0.4f, 0.6f), sizeof rig.world.sky.fog_color);
    rig_run(FILES(SHOWS_CLEARS));
    assert_usual_clears();

    rig_run(
        FILES(PROPERTIES("flip.composite_pre.colortex0=true\nflip.composite_pre.colortex1=true\n"
                         "flip.composite_pre.colortex2=true"),
              SHOWS_CLEARS));
    assert_usual_clears();
}

TEST(a_cleared_buffer_forgets_the_last_frame_in_both_halves)
{
    rig_load(FILES(PROPERTIES("blend.composite=ONE ONE ONE ONE"), ADDS_TO_2("composite", "1.0"),
                   ADDS_TO_2("composite1", "1.0"), SHOWS_2(FLOAT_2)));
    for (int frame = 0; frame < 3; frame++) {
        rig_frame();
        assert_picture(2, 2, 2, 2);
    }
}

TEST(a_buffer_that_is_kept_starts_cleared)
{
    rig_run(FILES(SHOWS_2(KEPT_2 "const vec4 colortex2ClearColor = vec4(1.0, 2.0, 3.0, 4.0);")));
    assert_picture(1, 2, 3, 4);
}

TEST(history_survives_an_odd_number_of_flips)
{
    rig_load(FILES(ADDS_TO_2("composite", "1.0"), SHOWS_2(KEPT_2)));
    for (int frame = 1; frame <= 4; frame++) {
        rig_frame();
        assert_picture(frame, frame, frame, frame);
    }
}

TEST(history_survives_an_even_number_of_flips)
{
    rig_load(FILES(ADDS_TO_2("deferred", "1.0"), ADDS_TO_2("composite", "2.0"), SHOWS_2(KEPT_2)));
    for (int frame = 1; frame <= 3; frame++) {
        rig_frame();
        assert_picture(3 * frame, 3 * frame, 3 * frame, 3 * frame);
    }
}

TEST(a_pixel_that_a_pass_skips_keeps_its_history)
{
    rig_load(FILES(
        PROGRAM("composite", "/* DRAWBUFFERS:2 */\nuniform int frameCounter;\n" READS_2,
                "if (frameCounter == 2) discard; gl_FragData[0] = texture(colortex2, uv) + 1.0;"),
        SHOWS_2(KEPT_2)));
    for (int frame = 0; frame < 3; frame++)
        rig_frame();
    assert_picture(2, 2, 2, 2);
}

TEST(the_last_target_list_in_an_active_branch_wins)
{
    rig_run(FILES(PROGRAM("composite",
                          "/* DRAWBUFFERS:3 */\n#if 1\n/* RENDERTARGETS: 2 */\n#else\n/* "
                          "DRAWBUFFERS:4 */\n#endif",
                          "gl_FragData[0] = vec4(1);"),
                  FINAL("uniform sampler2D colortex2, colortex3, colortex4;",
                        "vec4(texture(colortex2, uv).r, texture(colortex3, uv).r, "
                        "texture(colortex4, uv).r, 1)")));
    assert_picture(1, 0, 0, 1);
}

TEST(eight_targets_are_written_and_a_ninth_warns)
{
    rig_run(FILES(PROGRAM("composite", "/* DRAWBUFFERS:98765432 */",
                          "gl_FragData[0] = vec4(0.2); gl_FragData[7] = vec4(0.8);"),
                  FINAL("uniform sampler2D colortex2, colortex9;",
                        "vec4(texture(colortex9, uv).rg, texture(colortex2, uv).rg)")));
    assert_picture(0.2, 0.2, 0.8, 0.8);

    rig_load(FILES(WRITES("composite", "0,1,2,3,4,5,6,7,8", "", "vec4(1)")));
    assert_contains(rig_messages(), "shaders/composite.fsh:3:");
}

TEST(without_a_target_list_only_written_outputs_are_bound)
{
    rig_run(FILES(
        WRITES("deferred", "1", "", "vec4(0.4)"),
        PROGRAM("composite", "", "gl_FragData[0] = vec4(0.2); gl_FragData[2] = vec4(0.6);"),
        FINAL("uniform sampler2D gcolor, gdepth, gnormal;",
              "vec4(texture(gcolor, uv).r, texture(gdepth, uv).r, texture(gnormal, uv).r, 1)")));
    assert_picture(0.2, 0.4, 0.6, 1);
}

TEST(there_are_32_buffers)
{
    rig_run(FILES(WRITES("composite", "31", "", "vec4(0.6)"), SHOWS("colortex31")));
    assert_picture(0.6, 0.6, 0.6, 0.6);
    rig_load(FILES(WRITES("composite", "32", "", "vec4(0.6)")));
    assert_contains(rig_messages(), "there is no colortex32");
}

TEST(a_chain_runs_in_order_from_composite_to_composite85)
{
    enum {
        LAST = 85,
        MODULUS = 1009,
    };
    struct file files[2 * (LAST + 1) + 3] = {SHOWS_2(FLOAT_2)};
    int expected = 0;
    for (int pass = 0; pass <= LAST; pass++) {
        const char *name = pass ? scratch_text("shaders/composite%d", pass) : "shaders/composite";
        files[2 + 2 * pass] = (struct file){scratch_text("%s.vsh", name), PLAIN_VERTEX};
        files[3 + 2 * pass] = (struct file){
            scratch_text("%s.fsh", name),
            scratch_text(VERSION
                         "in vec2 uv;\n" READS_2 "/* DRAWBUFFERS:2 */\nvoid main() {\n"
                         "gl_FragData[0] = vec4((int(texture(colortex2, uv).r) * 3 + %d) %% %d); }",
                         pass + 1, MODULUS)};
        expected = (expected * 3 + pass + 1) % MODULUS;
    }

    rig_run(files);
    assert_picture(expected, expected, expected, expected);
    assert_int_equal(fv_renderer_stats(rig.renderer)->pass_count, LAST + 2);
    assert_contains(rig_passes(), "composite9 composite10 ");
}

TEST(an_integer_buffer_keeps_every_bit)
{
    rig_run(FILES(
        PROGRAM("composite", "/* DRAWBUFFERS:2 */\nlayout(location = 0) out uvec2 bits;",
                "bits = uvec2(0xFFFFFFFDu, 7u);"),
        FINAL("uniform usampler2D colortex2;\n" DIRECTIVE("const int colortex2Format = RG32UI;"),
              "vec4(~texture(colortex2, uv).r, texture(colortex2, uv).g, 0, 1)")));
    assert_picture(2, 7, 0, 1);
}

TEST(mipmaps_are_made_before_the_pass_that_asks)
{
    rig_run(FILES(WRITES("composite", "2", "", "vec4(uv.x < 0.25)"),
                  FINAL(READS_2 FLOAT_2 "const bool colortex2MipmapEnabled = true;",
                        "textureLod(colortex2, uv, 3.0)")));
    assert_picture(0.25, 0.25, 0.25, 0.25);
}

TEST(a_sized_buffer_has_its_own_viewport)
{
    rig_run(FILES(
        PROPERTIES("size.buffer.colortex2=0.5 3"), WRITES("composite", "2", "", "vec4(uv, 0, 0)"),
        FINAL(READS_2 FLOAT_2,
              "vec4(texelFetch(colortex2, ivec2(3, 1), 0).xy, textureSize(colortex2, 0))")));
    assert_picture(3.5 / 4, 0.5, 4, 3);
}

TEST(scale_shrinks_and_moves_the_viewport)
{
    rig_run(FILES(PROPERTIES("scale.composite=0.5 0.25 0.5"),
                  WRITES("composite", "2", "", "vec4(uv, 0, 1)"), SHOWS_2(FLOAT_2)));
    assert_pixel(2, 4, 0.125, 0.125, 0, 1);
    assert_pixel(5, 7, 0.875, 0.875, 0, 1);
    assert_pixel(1, 4, 0, 0, 0, 0);
    assert_pixel(2, 3, 0, 0, 0, 0);
}

TEST(one_target_may_blend_while_another_does_not)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_TRANSLUCENT, 4, 0xFF000033);
    rig_run(FILES(PROPERTIES("blend.gbuffers_water.colortex3=off"),
                  PROGRAM("gbuffers_water", "/* DRAWBUFFERS:23 */",
                          "gl_FragData[0] = gl_FragData[1] = tint;"),
                  FINAL("uniform sampler2D colortex2, colortex3;",
                        "vec4(texture(colortex2, uv).r, texture(colortex3, uv).r, 0, 0)")));
    assert_picture(0.2, 1, 0, 0);
}

TEST(without_final_the_picture_is_colortex0)
{
    rig_run(FILES(WRITES("composite", "0", "", "vec4(0.2, 0.4, 0.6, 1)")));
    assert_picture(0.2, 0.4, 0.6, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(geometry_writes_main_and_does_not_flip),
        RIG_TEST(a_pass_reads_main_writes_alt_and_flips),
        RIG_TEST(translucent_geometry_writes_the_half_that_deferred_left_as_main),
        RIG_TEST(a_pass_does_not_blend_unless_told_to),
        RIG_TEST(a_blending_pass_blends_with_the_alt_half),
        RIG_TEST(flip_false_holds_back_the_flip),
        RIG_TEST(flip_true_flips_a_buffer_that_was_not_written),
        RIG_TEST(flip_true_on_a_written_buffer_flips_twice_and_warns),
        RIG_TEST(pre_programs_flip_before_their_group),
        RIG_TEST(begin_pre_flips_before_begin),
        RIG_TEST(both_halves_are_cleared_to_fog_white_and_zero),
        RIG_TEST(a_cleared_buffer_forgets_the_last_frame_in_both_halves),
        RIG_TEST(a_buffer_that_is_kept_starts_cleared),
        RIG_TEST(history_survives_an_odd_number_of_flips),
        RIG_TEST(history_survives_an_even_number_of_flips),
        RIG_TEST(a_pixel_that_a_pass_skips_keeps_its_history),
        RIG_TEST(the_last_target_list_in_an_active_branch_wins),
        RIG_TEST(eight_targets_are_written_and_a_ninth_warns),
        RIG_TEST(without_a_target_list_only_written_outputs_are_bound),
        RIG_TEST(there_are_32_buffers),
        RIG_TEST(a_chain_runs_in_order_from_composite_to_composite85),
        RIG_TEST(an_integer_buffer_keeps_every_bit),
        RIG_TEST(mipmaps_are_made_before_the_pass_that_asks),
        RIG_TEST(a_sized_buffer_has_its_own_viewport),
        RIG_TEST(scale_shrinks_and_moves_the_viewport),
        RIG_TEST(one_target_may_blend_while_another_does_not),
        RIG_TEST(without_final_the_picture_is_colortex0),
    };
    return RUN_RIG_TESTS(tests);
}
