#include "test/packparser/linted.h"

#define FILLS(name, buffer) WRITES(name, buffer, "", "vec4(1)")
#define COPIES(name, from, to) \
    WRITES(name, to, "uniform sampler2D " from ";", "texture(" from ", uv)")
#define KEEPS(buffer) "const bool " buffer "Clear = false;\n"
#define IMAGE                                                                                  \
    PROPERTIES("iris.features.required = CUSTOM_IMAGES\nimage.marks = markSampler RGBA RGBA8 " \
               "UNSIGNED_BYTE true true 1.0 1.0")
#define MARKS(name) \
    COMPUTE(name, ONCE "writeonly uniform image2D marks;", "imageStore(marks, ivec2(0), vec4(1));")

TEST(a_chain_of_passes_is_clean)
{
    assert_string_equal(
        LINTED(FILLS("gbuffers_water", "4"), COPIES("composite", "gaux1", "5"), SHOWS("colortex5")),
        "");
    assert_string_equal(LINTED(IMAGE, MARKS("composite"), SHOWS("markSampler")), "");
}

TEST(a_buffer_that_nothing_wrote_is_reported_where_it_is_declared)
{
    assert_string_equal(LINTED(SHOWS("colortex5")),
                        "shaders/final.fsh:3:19: warning: final reads colortex5, which nothing has "
                        "written since it was cleared [unwritten-buffer]\n");
    assert_contains(LINTED(IMAGE, SHOWS("markSampler")), "final reads marks, which nothing");
}

TEST(a_later_write_counts_only_if_the_buffer_is_kept)
{
    assert_contains(LINTED(COPIES("composite", "colortex5", "0"), FILLS("composite1", "5")),
                    "composite reads colortex5");
    assert_string_equal(LINTED(COPIES("composite", "colortex5", "0"),
                               WRITES("composite1", "5", KEEPS("colortex5"), "vec4(1)")),
                        "");
    assert_string_equal(
        LINTED(COMPUTE("setup", ONCE "writeonly uniform image2D colorimg5;",
                       "imageStore(colorimg5, ivec2(0), vec4(1));"),
               FINAL(KEEPS("colortex5") "uniform sampler2D colortex5;", "texture(colortex5, uv)")),
        "");
}

TEST(another_option_or_dimension_may_write_the_buffer)
{
    assert_string_equal(LINTED(FILLS("composite", "5"), SHOWS("colortex5"),
                               PROPERTIES("program.composite.enabled = false")),
                        "");
    assert_string_equal(
        LINTED(WRITES("gbuffers_water", "0", "#ifdef A\n/* DRAWBUFFERS:05 */\n#endif", "tint"),
               SHOWS("colortex5")),
        "");
    assert_string_equal(
        LINTED(FILLS("world0/gbuffers_water", "5"), COPIES("world1/composite", "colortex5", "0")),
        "");
    assert_string_equal(LINTED(SHOWS("colortex5"),
                               PROPERTIES("#ifdef A\ntexture.composite.colortex5 = a.png\n#endif")),
                        "");
    assert_string_equal(
        LINTED(COPIES("composite", "colortex5", "0"),
               WRITES("composite1", "5", "#ifdef A\n" KEEPS("colortex5") "#endif", "vec4(1)")),
        "");
}

TEST(a_pass_that_nothing_reads_is_reported_at_its_targets)
{
    assert_string_equal(LINTED(FILLS("composite", "5")),
                        "shaders/composite.fsh:3:4: warning: nothing reads what composite writes "
                        "to colortex5 [unread-pass]\n");
    assert_contains(LINTED(FILLS("composite", "5"), FILLS("composite1", "5"), SHOWS("colortex5")),
                    "what composite writes");
    assert_contains(LINTED(IMAGE, MARKS("composite")),
                    "composite.csh:0:0: warning: nothing reads what composite writes to marks");
}

TEST(another_option_may_read_a_pass)
{
    assert_string_equal(
        LINTED(FILLS("composite", "5"), FINAL("uniform sampler2D gaux2;",
                                              "vec4(1)\n#ifdef A\n+ texture(gaux2, uv)\n#endif\n")),
        "");
    assert_string_equal(
        LINTED(FILLS("composite", "5"),
               FINAL("uniform sampler2D gaux2; vec4 glow() { return texture(gaux2, uv); }",
                     "vec4(1)")),
        "");
}

TEST(a_comment_a_declaration_or_a_guard_reads_nothing)
{
    assert_contains(LINTED(FILLS("composite", "5"),
                           FINAL("uniform sampler2D colortex5; // colortex5", "vec4(1)")),
                    "[unread-pass]");
    assert_contains(LINTED(FILLS("composite", "5"), FILLS("composite1", "5"),
                           FINAL("#ifndef ONCE\n#define ONCE\nuniform sampler2D colortex5;\nvec4 "
                                 "glow() { return texture(colortex5, uv); }\n#endif",
                                 "glow()")),
                    "[unread-pass]");
}

TEST(a_flip_that_loses_a_result_is_reported_at_its_line)
{
    const char *held = LINTED(FILLS("composite", "5"), SHOWS("colortex5"),
                              PROPERTIES("\nflip.composite.colortex5 = false"));
    assert_contains(held, "shaders.properties:2:1: warning: with this line, nothing reads what "
                          "composite wrote to colortex5 [discarding-flip]");
    assert_lacks(held, "[unread-pass]");

    assert_contains(LINTED(FILLS("gbuffers_water", "5"), FILLS("composite", "0"),
                           SHOWS("colortex5"), PROPERTIES("flip.composite.colortex5 = true")),
                    "what gbuffers_water wrote to colortex5 [discarding-flip]");
    assert_contains(LINTED(FILLS("deferred", "5"), SHOWS("colortex5"),
                           PROPERTIES("flip.composite_pre.colortex5 = true")),
                    "shaders.properties:1:1: warning: with this line");
}

TEST(a_flip_that_is_only_put_off_loses_nothing)
{
    assert_string_equal(
        LINTED(FILLS("deferred", "5"), SHOWS("colortex5"),
               PROPERTIES("flip.deferred.colortex5 = false\nflip.composite_pre.colortex5 = true")),
        "");
}

TEST(a_double_flip_is_not_reported_twice)
{
    const char *text =
        LINTED(FILLS("composite", "0"), PROPERTIES("flip.composite.colortex0 = true"));
    assert_contains(text, "[double-flip]");
    assert_lacks(text, "[discarding-flip]");
    assert_lacks(text, "[unread-pass]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_chain_of_passes_is_clean),
        cmocka_unit_test(a_buffer_that_nothing_wrote_is_reported_where_it_is_declared),
        cmocka_unit_test(a_later_write_counts_only_if_the_buffer_is_kept),
        cmocka_unit_test(another_option_or_dimension_may_write_the_buffer),
        cmocka_unit_test(a_pass_that_nothing_reads_is_reported_at_its_targets),
        cmocka_unit_test(another_option_may_read_a_pass),
        cmocka_unit_test(a_comment_a_declaration_or_a_guard_reads_nothing),
        cmocka_unit_test(a_flip_that_loses_a_result_is_reported_at_its_line),
        cmocka_unit_test(a_flip_that_is_only_put_off_loses_nothing),
        cmocka_unit_test(a_double_flip_is_not_reported_twice),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
