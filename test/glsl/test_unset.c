/* Only what may be read before it is set gets a zero. test/runtime/test_undefined.c has the values.
 */
#include "test/glsl/fixture.h"

static const char *translated(const char *head, const char *body)
{
    return COMPILE(.fsh = scratch_text("uniform bool c; out vec4 color; %s void main() { %s }",
                                       head, body))
        .fsh;
}

TEST(what_every_path_sets_is_left_alone)
{
    static const char *const CASES[][2] = {
        {"", "vec4 v; v = vec4(1); color = v;"},
        {"", "vec4 v; v.rg = vec2(1); v[2] = 1.0; v.w = v.x; color = v;"},
        {"", "vec4 v; if (c) v = vec4(1); else if (!c) discard; else v = vec4(2); color = v;"},
        {"", "vec4 v; for (int i = 0; i < 2; i++) { v = vec4(1); v += v; } color = vec4(1);"},
        {"struct S { vec4 a, b; };", "S v; v.a = vec4(1); color = v.a;"},
        {"void set(out vec4 v) { v = vec4(1); }", "vec4 v; set(v); color = v;"},
        {"vec4 v;", "v = vec4(1); color = v;"},
        {"vec4 pick() { if (c) return vec4(1); else return vec4(2); }", "color = pick();"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        const char *text = translated(CASES[i][0], CASES[i][1]);
        assert_lacks(text, "vec4(0)");
    }
}

TEST(what_some_path_does_not_set_gets_a_zero)
{
    static const char *const BODIES[] = {
        "vec4 v; v.rgb = vec3(1); color = v;",
        "vec4 v; if (c) v = vec4(1); color = v;",
        "vec4 v; while (c) v = vec4(1); color = v;",
        "vec4 v; do { if (c) break; v = vec4(1); } while (c); color = v;",
        "vec4 v; c && (v = vec4(1)).x > 0.0; color = v;",
        "vec4 v; v = v + 1.0; color = v;",
    };
    for (size_t i = 0; i < COUNT_OF(BODIES); i++)
        assert_contains(translated("", BODIES[i]), "vec4 v = vec4(0);");
    assert_contains(translated("", "if (c) return; color = vec4(1);"), "main() { color = vec4(0);");
}

TEST(arithmetic_is_left_alone_on_a_card)
{
    assert_contains(translated("", "color = vec4(int(gl_FragCoord.x * 0.5) % 3);"),
                    "vec4(int(gl_FragCoord.x * 0.5) % 3)");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(what_every_path_sets_is_left_alone),
        cmocka_unit_test(what_some_path_does_not_set_gets_a_zero),
        cmocka_unit_test(arithmetic_is_left_alone_on_a_card),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
