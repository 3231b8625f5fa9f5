#include "glsl/limits.h"
#include "test/glsl/fixture.h"

static const char *in_main(const char *before, const char *middle, const char *after, size_t count)
{
    return scratch_text("void main() { %s%s%s; }", repeated(before, count), middle,
                        repeated(after, count));
}

TEST(nesting_of_every_kind_is_limited)
{
    static const char *const forms[][3] = {
        {"(", "1", ")"}, {"f(", "1", ")"},       {"a[", "1", "]"},  {"- ", "1", ""},
        {"{", "", "}"},  {"if (true) ", "", ""}, {"a = ", "1", ""}, {"a ? 1 : ", "1", ""},
    };
    for (size_t i = 0; i < COUNT_OF(forms); i++) {
        const char *const *form = forms[i];
        assert_non_null(TRANSLATE(.fsh = in_main(form[0], form[1], form[2], 200)).program);
        assert_contains(error_of(in_main(form[0], form[1], form[2], 5000)), "[glsl-limit]");
    }
    assert_contains(error_of(repeated("struct S { ", 5000)), "[glsl-limit]");
    assert_contains(error_of(scratch_text("int a = %s", repeated("{", 5000))), "[glsl-limit]");
    assert_contains(error_of(scratch_text("int a%s;", repeated("[1]", 5000))), "[glsl-limit]");
    assert_contains(error_of(scratch_text("#if %s", repeated("!(", 5000))), "[glsl-limit]");
    assert_contains(error_of(scratch_text("#define F(x) x\n%s", in_main("F(", "1", ")", 300))),
                    "[glsl-limit]");
}

TEST(chains_of_operators_are_limited)
{
    assert_non_null(TRANSLATE(.fsh = in_main("", "1", " + 1", 2000)).program);
    assert_contains(error_of(in_main("", "1", " + 1", 5000)), "past the limit of 2048");
    assert_contains(error_of(in_main("", "a", ".x", 5000)), "past the limit of 2048");
}

TEST(chains_of_else_if_and_of_calls_need_no_stack)
{
    assert_non_null(TRANSLATE(.fsh = in_main("if (a) b; else ", "c", "", 5000)).program);

    struct strbuf calls = {.arena = test_arena()};
    for (int i = 0; i < 5000; i++)
        strbuf_printf(&calls, "void f%d() { f%d(); }\n", i + 1, i);
    assert_contains(TRANSLATE(.fsh = scratch_text("%svoid main() { f5000(); }", calls.data)).fsh,
                    "void f1() { f0(); }");
}

TEST(a_macro_that_multiplies_is_refused_where_it_is_used)
{
    struct strbuf text = {.arena = test_arena()};
    strbuf_add(&text, STR("#define M0\n"));
    for (int i = 0; i < 9; i++)
        strbuf_printf(&text, "#define M%d %s\n", i + 1, repeated(scratch_text("M%d ", i), 100));
    assert_contains(error_of(scratch_text("%s M9", text.data)), "a.fsh:11:2: error: macros and");
}

TEST(long_tokens_count_by_their_length)
{
    assert_contains(
        error_of(scratch_text("#define L %s\n%s", repeated("a", 100000), repeated("L ", 1000))),
        "past the limit of 2000000 tokens");
}

/* Each file includes the next one so many times. */
static const char *include_chain(int depth, size_t times)
{
    struct file *files = NEW_ARRAY(test_arena(), struct file, (size_t)depth + 1);
    for (int i = 0; i < depth; i++) {
        const char *line = i + 1 < depth ? scratch_text("#include \"%d\"\n", i + 1) : "";
        files[i] = (struct file){scratch_text("shaders/%d", i), repeated(line, times)};
    }
    return TRANSLATE(.fsh = "#include \"0\"\nvoid main() {}", .files = files).log;
}

TEST(includes_are_limited_in_depth_and_in_number)
{
    assert_string_equal(include_chain(MOST_INCLUDE_DEPTH, 1), "");
    assert_contains(include_chain(MOST_INCLUDE_DEPTH + 1, 1), "deeper than the limit of 64");
    assert_contains(include_chain(40, 2), "past the limit of 50000 times");
}

static bool read_too_deep(void *context, struct str path, const char **real_path, struct str *text)
{
    (void)context;
    *real_path = path.data;
    *text = str_from(in_main("(", "1", ")", 300));
    return true;
}

TEST(after_several_refusals_no_program_is_tried)
{
    const struct glsl_request request = {
        .sources = glsl_sources_create(test_arena(), "shaders", read_too_deep, NULL)};
    for (int i = 0; i < MOST_REFUSALS; i++)
        assert_contains(TRANSLATE(.fsh = "", .request = request).log, "nests deeper");
    assert_contains(TRANSLATE(.fsh = "", .request = request).log, "the others are not tried");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(nesting_of_every_kind_is_limited),
        cmocka_unit_test(chains_of_operators_are_limited),
        cmocka_unit_test(chains_of_else_if_and_of_calls_need_no_stack),
        cmocka_unit_test(a_macro_that_multiplies_is_refused_where_it_is_used),
        cmocka_unit_test(long_tokens_count_by_their_length),
        cmocka_unit_test(includes_are_limited_in_depth_and_in_number),
        cmocka_unit_test(after_several_refusals_no_program_is_tried),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
