#include "base/suggest.h"
#include "test/support/testing.h"

TEST(words_and_fields_come_off_the_front)
{
    struct str text = STR(" a\tb,,c ");
    struct str part;
    assert_true(str_take_word(&text, &part) && str_is(part, "a"));
    assert_true(str_take_field(&text, ',', &part) && str_is(part, "\tb"));
    assert_true(str_take_field(&text, ',', &part) && part.length == 0);
    assert_true(str_take_word(&text, &part) && str_is(part, "c"));
    assert_false(str_take_word(&text, &part));
}

TEST(a_number_must_be_the_whole_text)
{
    int64_t integer = 0;
    double real = 0;
    assert_true(str_to_integer(STR("-42"), &integer) && integer == -42);
    assert_true(str_to_double(STR("2.5e1"), &real) && real == 25);
    assert_false(str_to_integer(STR("4 "), &integer) || str_to_integer(STR("-"), &integer));
    assert_false(str_to_integer(STR("9223372036854775808"), &integer));
    assert_false(str_to_double(STR("nan"), &real) || str_to_double(STR("1.5.2"), &real));
}

TEST(formatting_grows_the_buffer)
{
    struct arena *arena = arena_create();
    struct strbuf buffer = {.arena = arena};
    strbuf_add(&buffer, STR("x"));
    strbuf_printf(&buffer, "%100000d", 7);
    assert_int_equal(strlen(buffer.data), 100001);
    assert_true(str_ends_with(strbuf_text(&buffer), " 7"));
    arena_destroy(arena);
}

static struct str nearest_to(const char *wrong)
{
    static const char *const NAMES[] = {"shadowDistance", "shadowtex0", "SHADOWS", "BLOOM"};
    struct suggestion suggestion = {.wrong = str_from(wrong)};
    for (size_t i = 0; i < COUNT_OF(NAMES); i++)
        suggestion_offer(&suggestion, str_from(NAMES[i]));
    return suggestion.best;
}

TEST(the_nearest_spelling_is_offered_only_if_it_is_near)
{
    assert_true(str_is(nearest_to("shadowDistnace"), "shadowDistance"));
    assert_true(str_is(nearest_to("bloom"), "BLOOM"));
    assert_int_equal(nearest_to("CLOUDS").length, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(words_and_fields_come_off_the_front),
        cmocka_unit_test(a_number_must_be_the_whole_text),
        cmocka_unit_test(formatting_grows_the_buffer),
        cmocka_unit_test(the_nearest_spelling_is_offered_only_if_it_is_near),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
