#include "base/json.h"
#include "test/support/scratch.h"
#include "test/support/testing.h"

static const struct problem SYNTAX = {.code = "json-syntax", .severity = FV_ERROR};
static struct arena *arena;
static fv_diagnostics *diagnostics;

static const struct json *parse_after(const char *text, size_t values)
{
    diagnostics = diagnostics_scratch(arena);
    struct json_parsing parsing = {.arena = arena,
                                   .reporter = &(struct reporter){.diagnostics = diagnostics},
                                   .syntax = SYNTAX,
                                   .values = values};
    return json_parse(&parsing, (struct location){.file = "a.json", .file_text = str_from(text)});
}

static const struct json *parse(const char *text)
{
    return parse_after(text, 0);
}

TEST(comments_bare_keys_and_any_commas_are_read)
{
    const struct json *root = parse("// head\n{ a: 1, /* b: 2 */ 'c': [1 2, 3,,], # more\n"
                                    "  \"d\": {e: word} f: null, a: true, }");
    assert_non_null(root);
    assert_int_equal(json_count(root), 5);
    assert_null(json_member(root, "b"));
    assert_int_equal(json_count(json_member(root, "c")), 3);
    assert_string_equal(json_member(json_member(root, "d"), "e")->text, "word");
    assert_int_equal(json_member(root, "f")->kind, JSON_NULL);
    assert_int_equal(json_member(root, "a")->kind, JSON_BOOLEAN);
}

TEST(numbers_remember_whether_they_are_whole)
{
    static const struct {
        double number;
        bool is_whole;
    } EXPECTED[] = {{4278190335.0, true}, {-16, true}, {3, true},
                    {0.5, false},         {5, false},  {-200, false}};
    const struct json *item = parse("{a: [0xFF0000ff, -0x10, +3, .5, 5., -2e2]}")->first->first;

    for (size_t i = 0; i < COUNT_OF(EXPECTED); i++, item = item->next) {
        assert_true(item->number == EXPECTED[i].number);
        assert_int_equal(item->is_whole, EXPECTED[i].is_whole);
    }
}

TEST(escapes_become_utf8)
{
    const struct json *root = parse("{a: 'x\\n\\'\\x41\\u00e9\\uD83D\\uDE00\\\ny\\u0000'}");
    assert_string_equal(root->first->text, "x\n'A\u00e9\U0001F600y\uFFFD");
}

TEST(values_know_their_line_and_column)
{
    const struct json *value = json_member(parse("{/*\n*/ a: 'one\ntwo',\n  b: 7}"), "b");
    assert_int_equal(value->where.line, 4);
    assert_int_equal(value->where.column, 6);
}

TEST(a_mistake_is_reported_once_at_its_place)
{
    static const char *const CASES[][2] = {
        {"", "a.json:1:1: error: expected the file to hold an object"},
        {"{\n a 1}", "a.json:2:3: error: expected ':'"},
        {"{a:\n [1, 2", "a.json:2:2: error: this '[' is never closed"},
        {"{a: [1}", "a.json:1:7: error: expected a value"},
        {"{a: 'b}", "a.json:1:5: error: this string is never closed"},
        {"{ /* a: 1}", "a.json:1:3: error: this comment is never closed"},
        {"{a: 1.2.3}", "a.json:1:5: error: this is not a finite number"},
        {"{a: 1e999}", "a.json:1:5: error: this is not a finite number"},
        {"{a: '\\u12'}", "a.json:1:10: error: expected a hexadecimal digit"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        assert_null(parse(CASES[i][0]));
        assert_contains(diagnostics_text(diagnostics), CASES[i][1]);
        assert_int_equal(fv_diagnostics_count(diagnostics, FV_ERROR), 1);
    }
}

TEST(nesting_and_the_number_of_values_are_limited)
{
    char *deep = scratch_memory(100001);
    memset(deep, '[', 100000);
    assert_null(parse(scratch_text("{a: %s", deep)));
    assert_contains(diagnostics_text(diagnostics), "nest deeper than the limit");

    assert_non_null(parse_after("{a: 1}", MOST_JSON_VALUES - 2));
    assert_null(parse_after("{a: 1}", MOST_JSON_VALUES - 1));
    assert_contains(diagnostics_text(diagnostics), "[pack-limit]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(comments_bare_keys_and_any_commas_are_read),
        cmocka_unit_test(numbers_remember_whether_they_are_whole),
        cmocka_unit_test(escapes_become_utf8),
        cmocka_unit_test(values_know_their_line_and_column),
        cmocka_unit_test(a_mistake_is_reported_once_at_its_place),
        cmocka_unit_test(nesting_and_the_number_of_values_are_limited),
    };
    arena = arena_create();
    const int failures = cmocka_run_group_tests(tests, NULL, NULL);
    arena_destroy(arena);
    return failures;
}
