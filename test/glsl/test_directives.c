#include "test/glsl/fixture.h"

/* Each directive as "line:name=value|", with ? after the line if the game would not see it. */
static const char *directives_of(const char *text)
{
    static const char *const names[] = {
        [GLSL_DIRECTIVE_DRAWBUFFERS] = "D", [GLSL_DIRECTIVE_RENDERTARGETS] = "R"};
    const struct glsl_stage *stage =
        TRANSLATE(.fsh = scratch_text("%s\nvoid main() {}", text)).last;
    struct strbuf all = {.arena = test_arena()};
    assert_non_null(stage);
    VEC_EACH(const struct glsl_directive, directive, &stage->directives) {
        const struct str name = directive->kind == GLSL_DIRECTIVE_CONST
                                    ? directive->name
                                    : str_from(names[directive->kind]);
        strbuf_printf(&all, "%d%s:%.*s=%.*s|", directive->where.line, directive->unseen ? "?" : "",
                      STR_ARG(name), STR_ARG(directive->value));
    }
    return strbuf_text(&all).data;
}

TEST(targets_count_only_in_active_branches)
{
    assert_string_equal(directives_of("/* DRAWBUFFERS:01 */\n#if 0\n/* DRAWBUFFERS:2 */\n#else\n"
                                      "/*RENDERTARGETS: 3, 12*/\n#endif"),
                        "1:D=01|5:R=3, 12|");
}

TEST(targets_that_do_not_open_a_comment_are_unseen)
{
    assert_string_equal(directives_of("// DRAWBUFFERS:01\n/* see RENDERTARGETS: 1,2 */\n"
                                      "/* DRAWBUFFERS :3 */\n// DRAWBUFFERS are comments"),
                        "1?:D=01|2?:R=1,2|3?:D=3|");
    assert_string_equal(directives_of("// /* DRAWBUFFERS:4 */"), "1:D=4|");
}

TEST(consts_count_in_code_and_in_block_comments_in_order)
{
    assert_string_equal(directives_of("#define N 4\n"
                                      "const ivec3 workGroups = ivec3(N, 1,  1); // unused\n"
                                      "/*\n const int colortex0Format = N; // why\n"
                                      "const int other = 1;\n*/\n"
                                      "const bool colortex1Clear=false;"),
                        "2:workGroups=ivec3(4, 1, 1)|4:colortex0Format=N|7:colortex1Clear=false|");
}

TEST(a_const_must_start_its_line)
{
    assert_string_equal(directives_of("// const int colortex0Format = R8;\n"
                                      "int a; const bool colortex1Clear = false;\n"
                                      "/* const int colortex2Format = R8; */"),
                        "3?:colortex2Format=R8|");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(targets_count_only_in_active_branches),
        cmocka_unit_test(targets_that_do_not_open_a_comment_are_unseen),
        cmocka_unit_test(consts_count_in_code_and_in_block_comments_in_order),
        cmocka_unit_test(a_const_must_start_its_line),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
