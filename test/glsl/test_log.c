#include "test/glsl/fixture.h"

static const struct glsl_stage *sample_stage(void)
{
    return TRANSLATE(.fsh = "#include \"lib\"\nvoid main() { f(); }",
                     .files = FILES({"shaders/lib", "// why\nvoid f() {\n"
                                                    "  float sample = 1.0 +\n"
                                                    "      2.0 * missing;\n}"}))
        .last;
}

/* The number of the printed line that has the word. */
static int line_with(const struct glsl_stage *stage, const char *word)
{
    int line = 1;
    for (const char *at = stage->text.data; at < strstr(stage->text.data, word); at++)
        line += *at == '\n';
    return line;
}

static const char *reported(const char *before, const char *word, const char *after)
{
    const struct glsl_stage *stage = sample_stage();
    struct reporter reporter = {.diagnostics = test_diagnostics()};
    const char *log = scratch_text("%s%d%s", before, line_with(stage, word), after);
    glsl_stage_report_log(stage, str_from(log), &reporter);
    assert_int_equal(reporter.errors, 1);
    return diagnostics_text(reporter.diagnostics);
}

TEST(a_printed_line_leads_back_to_the_packs)
{
    const struct glsl_stage *stage = sample_stage();
    const struct location where = glsl_stage_locate(stage, line_with(stage, "missing"), 0);
    assert_string_equal(where.file, "shaders/lib");
    assert_int_equal(where.line, 4);
    assert_int_equal(where.column, 7);
    assert_int_equal(where.included_from->line, 1);
    assert_string_equal(glsl_stage_locate(stage, 1, 1).file, "shaders/a.fsh");
    assert_int_equal(glsl_stage_locate(stage, 9999, 9999).line, 2);
}

TEST(each_compilers_errors_land_on_the_token_that_they_quote)
{
    assert_contains(
        reported("0:1(1): warning: idle\n0:", "missing", "(9): error: `missing' undeclared"),
        "shaders/lib:4:13: error: `missing' undeclared [glsl-compile]");
    assert_contains(reported("0(", "missing", ") : error C1008: undefined variable \"missing\""),
                    "shaders/lib:4:13: error: undefined variable \"missing\"");
    assert_contains(
        reported("ERROR: 0:", "missing",
                 ": 'missing' : undeclared identifier\n"
                 "ERROR: 0:9: '' : compilation terminated\nERROR: 2 compilation errors."),
        "shaders/lib:4:13: error: 'missing' : undeclared identifier");
}

TEST(messages_have_the_packs_own_names)
{
    assert_contains(reported("0:", "sample",
                             "(1): error: `fv_pack_sample', fv_uniforms0_fsh.far, fv_FragData2"),
                    "shaders/lib:3:9: error: `sample', far, gl_FragData[2]");
}

TEST(a_log_that_is_not_understood_is_reported_whole)
{
    assert_contains(reported("internal fault at ", "#version", ", sorry"),
                    "shaders/a.fsh:0:0: error: internal fault at 1, sorry");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_printed_line_leads_back_to_the_packs),
        cmocka_unit_test(each_compilers_errors_land_on_the_token_that_they_quote),
        cmocka_unit_test(messages_have_the_packs_own_names),
        cmocka_unit_test(a_log_that_is_not_understood_is_reported_whole),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
