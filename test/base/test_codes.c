#include "test/support/testing.h"

#include <fovea/codes.h>

static const fv_diagnostic_kind *first_with_code(const char *code)
{
    const fv_diagnostic_kind *kind;
    for (size_t i = 0; (kind = fv_diagnostic_kind_at(i)); i++) {
        if (strcmp(kind->code, code) == 0)
            return kind;
    }
    return NULL;
}

TEST(every_layer_lists_its_codes)
{
    const char *const codes[] = {"misuse",      "glsl-syntax",     "bad-property",
                                 "double-flip", "unknown-uniform", "link"};
    for (size_t i = 0; i < sizeof codes / sizeof *codes; i++)
        assert_non_null(first_with_code(codes[i]));

    assert_int_equal(first_with_code("glsl-syntax")->severity, FV_ERROR);
    assert_int_equal(first_with_code("double-flip")->severity, FV_WARNING);
}

TEST(a_code_comes_once_and_is_explained)
{
    const fv_diagnostic_kind *kind;
    for (size_t i = 0; (kind = fv_diagnostic_kind_at(i)); i++) {
        assert_ptr_equal(first_with_code(kind->code), kind);
        assert_int_equal(strspn(kind->code, "abcdefghijklmnopqrstuvwxyz-"), strlen(kind->code));
        assert_int_equal(kind->explanation[strlen(kind->explanation) - 1], '.');
    }
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(every_layer_lists_its_codes),
        cmocka_unit_test(a_code_comes_once_and_is_explained),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
