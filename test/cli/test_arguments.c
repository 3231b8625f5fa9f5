/* Wrong usage gets a sentence and exit status 2. */
#include "test/cli/command.h"

static void assert_wrong(struct outcome outcome, const char *message)
{
    assert_exits(outcome, 2);
    assert_contains(outcome.err, message);
    assert_string_equal(outcome.out, "");
}

TEST(what_is_missing_or_unknown_is_named)
{
    assert_wrong(FOVEA("paint"), "no command 'paint'");
    assert_wrong(FOVEA("render"), "-o FILE.png");
    assert_wrong(FOVEA("check"), "usage: fovea check PACK");
    assert_wrong(FOVEA("check", "a", "b"), "one pack at a time");
    assert_wrong(FOVEA("check", "a", "--fast"), "no flag --fast");
    assert_wrong(FOVEA("check", "a", "--frames", "3"), "--frames is not a flag of this command");
    assert_wrong(FOVEA("render", "-o"), "-o takes FILE.png");
}

TEST(a_wrong_value_says_what_would_do)
{
    assert_wrong(FOVEA("render", "--size", "0x5"), "WxH, each from 1 to 16384");
    assert_wrong(FOVEA("render", "--frames", "2.5"), "a whole number");
    assert_wrong(FOVEA("render", "--scene", "dusk"), "sunset");
    assert_wrong(FOVEA("inspect", "a", "--format", "sarif"), "text|json|dot");
    assert_wrong(FOVEA("inspect", "a", "--set", "BLOOM"), "NAME=VALUE");
}

TEST(a_wrong_option_name_suggests_the_nearest)
{
    const char *pack = scratch_folder(FILES(FINAL("#define QUALITY 1 // [1 2]", "vec4(QUALITY)")));
    assert_wrong(FOVEA("inspect", pack, "--set", "QUALTY=2"), "did you mean 'QUALITY'?");
}

TEST(help_lists_only_the_commands_own_flags)
{
    const struct outcome outcome = FOVEA("expand", "--help");
    assert_exits(outcome, 0);
    assert_contains(outcome.out, "--dimension");
    assert_lacks(outcome.out, "--scene");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_is_missing_or_unknown_is_named),
        cmocka_unit_test(a_wrong_value_says_what_would_do),
        cmocka_unit_test(a_wrong_option_name_suggests_the_nearest),
        cmocka_unit_test(help_lists_only_the_commands_own_flags),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
