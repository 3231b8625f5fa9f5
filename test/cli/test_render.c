/* fovea render, from the command line to the files that it leaves. */
#include "test/cli/command.h"

#define GRADIENT FINAL("", "vec4(step(0.5, uv), 0.2, 0)")
#define SMALL "--size", "64x36", "--frames", "2"

static void assert_rgb(struct rgb_picture picture, int x, int y, int red, int green, int blue)
{
    const uint8_t expected[] = {(uint8_t)red, (uint8_t)green, (uint8_t)blue};
    assert_memory_equal(&picture.pixels[(y * picture.width + x) * 3], expected, 3);
}

TEST(the_png_is_what_final_wrote_with_the_top_row_first)
{
    const char *png = new_file("a.png");
    assert_exits(FOVEA("render", scratch_zip(FILES(GRADIENT)), "-o", png, SMALL), 0);

    const struct rgb_picture picture = read_picture(png);
    assert_int_equal(picture.width, 64);
    assert_int_equal(picture.height, 36);
    assert_rgb(picture, 0, 0, 0, 255, 51);
    assert_rgb(picture, 63, 35, 255, 0, 51);
}

TEST(the_default_pack_gives_the_same_png_twice_with_sky_above_land)
{
    const char *paths[] = {new_file("a.png"), new_file("b.png")};
    size_t sizes[2];
    for (int i = 0; i < 2; i++)
        assert_exits(FOVEA("render", "-o", paths[i], SMALL), 0);

    const char *first = scratch_read(paths[0], &sizes[0]);
    const char *second = scratch_read(paths[1], &sizes[1]);
    assert_int_equal(sizes[0], sizes[1]);
    assert_memory_equal(first, second, sizes[0]);

    const struct rgb_picture picture = read_picture(paths[0]);
    int blueness[2] = {0};
    for (int x = 0; x < picture.width; x++) {
        for (int i = 0; i < 2; i++) {
            const uint8_t *pixel =
                &picture.pixels[(i * (picture.height - 1) * picture.width + x) * 3];
            blueness[i] += pixel[2] - pixel[1];
        }
    }
    assert_true(blueness[0] > 0 && blueness[0] > blueness[1]);
}

TEST(exactly_that_many_frames_are_drawn_a_sixtieth_apart)
{
    const char *pack =
        scratch_folder(FILES(FINAL("uniform int frameCounter; uniform float frameTime;",
                                   "vec4(frameCounter + 1, 1.0 / frameTime, 0, 0) / 255.0")));
    const char *png = new_file("a.png");
    const char *stats = new_file("stats.json");
    assert_exits(FOVEA("render", pack, "-o", png, "--size=8x8", "--frames=3", "--stats", stats), 0);
    assert_rgb(read_picture(png), 0, 0, 3, 60, 0);

    const cJSON *json = parse_json(scratch_read(stats, NULL));
    assert_int_equal(json_at(json, "gl_errors")->valueint, 0);
    assert_int_equal(json_at(json, "programs_failed")->valueint, 0);
    assert_string_equal(json_at(json, "passes_run/0")->valuestring, "final");
    static const char *const POSITIVE[] = {"programs_linked", "load_ms", "first_frame_ms",
                                           "frame_ms", "target_bytes"};
    for (size_t i = 0; i < sizeof POSITIVE / sizeof POSITIVE[0]; i++)
        assert_true(json_at(json, POSITIVE[i])->valuedouble > 0);
}

TEST(without_frames_a_slow_fade_has_time_to_end)
{
    const char *pack = scratch_folder(
        FILES(FINAL("uniform float frameTimeCounter, frameTime;",
                    "vec4(frameTimeCounter * 15.0, 1.0 / frameTime, 0, 0) / 255.0")));
    const char *png = new_file("a.png");
    assert_exits(FOVEA("render", pack, "-o", png, "--size=8x8"), 0);
    assert_rgb(read_picture(png), 0, 0, 4 * 15 + 1, 60, 0);
}

TEST(an_options_file_then_a_profile_then_set_have_their_say)
{
    const char *pack = scratch_folder(
        FILES(PROPERTIES("profile.WARM=G=2 B=2"),
              FINAL("#define R 0 // [0 1 2 3]\n#define G 0 // [0 1 2 3]\n#define B 0 // [0 1 2 3]",
                    "vec4(R, G, B, 0) / 255.0"),
              {"saved.txt", "R=1\nG=1\n"}));
    const char *png = new_file("a.png");
    assert_exits(FOVEA("render", pack, "-o", png, SMALL, "--set", "B=3", "--profile", "WARM",
                       "--options", scratch_text("%s/saved.txt", pack)),
                 0);
    assert_rgb(read_picture(png), 0, 0, 1, 2, 3);
}

TEST(a_program_that_the_driver_refuses_is_reported_at_its_line_and_nothing_is_written)
{
    const char *pack = scratch_folder(
        FILES(WRITES("gbuffers_beaconbeam", "0", "#include \"/lib/a.glsl\"", "broken()"),
              {"shaders/lib/a.glsl", "vec4 broken() {\n    return vec4(nowhere);\n}\n"},
              {"old.png", "old"}));
    const char *png = scratch_text("%s/old.png", pack);
    const char *stats = new_file("stats.json");

    const struct outcome outcome = FOVEA("render", pack, "-o", png, SMALL, "--stats", stats);
    assert_exits(outcome, 1);
    assert_contains(outcome.err, "shaders/lib/a.glsl:2:");
    assert_contains(outcome.err, "included from shaders/gbuffers_beaconbeam.fsh:4");
    assert_string_equal(scratch_read(png, NULL), "old");
    assert_int_equal(json_at(parse_json(scratch_read(stats, NULL)), "programs_failed")->valueint,
                     1);
}

static void assert_refused(const char *pack, const char *message)
{
    const char *png = new_file("a.png");
    const struct outcome outcome = FOVEA("render", pack, "-o", png, SMALL);
    assert_exits(outcome, 1);
    assert_contains(outcome.err, message);
    assert_null(scratch_read(png, NULL));
}

TEST(bad_input_names_its_file_and_writes_nothing)
{
    const char *folder = scratch_folder(FILES({"torn.zip", "PK\3\4 and no more"}));
    assert_refused(scratch_text("%s/absent", folder), "absent");
    assert_refused(scratch_text("%s/torn.zip", folder), "torn.zip");
    assert_refused(scratch_folder(FILES(FINAL("#include \"gone.glsl\"", "vec4(1)"))),
                   "shaders/final.fsh:3:");
    assert_refused(scratch_folder(FILES(
                       FINAL(DIRECTIVE("const int shadowMapResolution = 999999;"), "vec4(1)"))),
                   "shaders/final.fsh:4:");
}

TEST(a_dump_saves_a_buffer_after_a_pass_and_counts_what_is_not_a_number)
{
    const char *pack = scratch_folder(
        FILES(WRITES("composite", "2", DIRECTIVE("const int colortex2Format = R32F;"),
                     "vec4(uintBitsToFloat(uv.x < 0.25 ? 0x7FC00000u : uv.y < 0.5 ? 0x7F800000u : "
                     "0x3E4CCCCDu))"),
              WRITES("composite1", "2", "", "vec4(3)")));
    const char *early = new_file("early.png");
    const char *late = new_file("late.bin");

    const struct outcome outcome =
        FOVEA("render", pack, "-o", new_file("a.png"), "--size", "4x4", "--frames", "1", "--dump",
              scratch_text("colortex2@composite=%s", early), "--dump",
              scratch_text("colortex2=%s", late));
    assert_exits(outcome, 0);
    assert_contains(outcome.out, "4 NaN and 6 infinite texels");
    assert_rgb(read_picture(early), 3, 0, 51, 51, 51);
    assert_rgb(read_picture(early), 0, 0, 255, 0, 255);

    size_t size;
    const char *raw = scratch_read(late, &size);
    assert_int_equal(size, 4 * 4 * sizeof(float));
    assert_memory_equal(raw, &(float){3}, sizeof(float));
}

TEST(a_trace_names_the_first_pass_and_buffer_with_a_nan)
{
    const char *pack = scratch_folder(FILES(
        WRITES("composite", "2",
               DIRECTIVE("const int colortex2Format = R32F;\nconst int colortex3Format = RGBA16F;"),
               "vec4(0)"),
        WRITES("composite1", "3", "uniform sampler2D colortex2;",
               "vec4(sqrt(texture(colortex2, uv).r - step(0.5, uv.x)))"),
        WRITES("composite2", "2", "uniform sampler2D colortex3;", "texture(colortex3, uv)")));
    struct outcome outcome =
        FOVEA("render", pack, "-o", new_file("a.png"), "--size", "4x4", "--trace-nan");
    assert_exits(outcome, 0);
    assert_contains(outcome.err,
                    "composite1 leaves the first NaN in colortex3, in 8 texels from (2, 0, 0)");
    assert_lacks(outcome.err, "colortex2");
    assert_lacks(outcome.out, "finite");

    outcome = FOVEA("render", scratch_folder(FILES(SHOWS("colortex0"))), "-o", new_file("a.png"),
                    "--size", "4x4", "--trace-nan");
    assert_contains(outcome.out, "every buffer of floats stayed finite");
}

TEST(an_output_that_cannot_be_written_is_said_before_drawing)
{
    const struct outcome outcome = FOVEA("render", "-o", new_file("absent/a.png"));
    assert_exits(outcome, 1);
    assert_contains(outcome.err, "absent/a.png: No such file or directory");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_png_is_what_final_wrote_with_the_top_row_first),
        cmocka_unit_test(the_default_pack_gives_the_same_png_twice_with_sky_above_land),
        cmocka_unit_test(exactly_that_many_frames_are_drawn_a_sixtieth_apart),
        cmocka_unit_test(without_frames_a_slow_fade_has_time_to_end),
        cmocka_unit_test(an_options_file_then_a_profile_then_set_have_their_say),
        cmocka_unit_test(
            a_program_that_the_driver_refuses_is_reported_at_its_line_and_nothing_is_written),
        cmocka_unit_test(bad_input_names_its_file_and_writes_nothing),
        cmocka_unit_test(a_dump_saves_a_buffer_after_a_pass_and_counts_what_is_not_a_number),
        cmocka_unit_test(a_trace_names_the_first_pass_and_buffer_with_a_nan),
        cmocka_unit_test(an_output_that_cannot_be_written_is_said_before_drawing),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
