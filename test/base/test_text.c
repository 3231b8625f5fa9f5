#include "base/text.h"
#include "test/support/scratch.h"
#include "test/support/testing.h"

static const char *decoded(struct str bytes)
{
    struct arena *arena = arena_create();
    const struct str text = text_decode(arena, bytes);
    const char *copy = scratch_text("%.*s", STR_ARG(text));
    arena_destroy(arena);
    return copy;
}

TEST(every_line_end_becomes_a_line_feed)
{
    assert_string_equal(decoded(STR("a\r\nb\rc\nd\r")), "a\nb\nc\nd\n");
}

TEST(a_byte_order_mark_and_stray_zeros_go)
{
    assert_string_equal(decoded(STR("\xEF\xBB\xBF#version 120\0")), "#version 120");
}

TEST(utf16_is_read_in_both_byte_orders_with_or_without_a_mark)
{
    assert_string_equal(decoded(STR("\xFF\xFEx\0\xA7\0\r\0\n\0")), "x§\n");
    assert_string_equal(decoded(STR("\xFE\xFF\0x\xD8\x3D\xDE\x00")), "x\xF0\x9F\x98\x80");
    assert_string_equal(decoded(STR("s\0u\0n\0")), "sun");
    assert_string_equal(decoded(STR("\0s\0u\0n")), "sun");
}

TEST(latin1_is_converted_and_utf8_beside_it_is_kept)
{
    assert_string_equal(decoded(STR("\xE9t\xE9s")), "étés");
    assert_string_equal(decoded(STR("\xA7 \xC2\xA7")), "§ §");
}

TEST(the_second_byte_of_a_gbk_character_is_not_a_backslash)
{
    assert_string_equal(decoded(STR("// \xD6\xD0\xD5\x5C\nx")), "// 中誠\nx");
}

TEST(floats_are_read_as_java_reads_them)
{
    float value;
    assert_true(text_to_float(STR("-.5f"), &value) && value == -0.5f);
    assert_true(text_to_float(STR("2."), &value) && value == 2);
    assert_false(text_to_float(STR("1e99"), &value));
    assert_false(text_to_float(STR("f"), &value));
    assert_false(text_to_float(STR(""), &value));
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_line_end_becomes_a_line_feed),
        cmocka_unit_test(a_byte_order_mark_and_stray_zeros_go),
        cmocka_unit_test(utf16_is_read_in_both_byte_orders_with_or_without_a_mark),
        cmocka_unit_test(latin1_is_converted_and_utf8_beside_it_is_kept),
        cmocka_unit_test(the_second_byte_of_a_gbk_character_is_not_a_backslash),
        cmocka_unit_test(floats_are_read_as_java_reads_them),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
