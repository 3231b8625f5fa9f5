#include "test/glsl/fixture.h"

static const char *const EXTENSIONS[] = {"GL_ARB_shader_ballot"};
static const struct driver OLD = {.vendor = "Mesa/X.org",
                                  .renderer = "NVIDIA GeForce",
                                  .version = "4.5",
                                  .gl_version = 450,
                                  .glsl_version = 450,
                                  .extensions = EXTENSIONS,
                                  .extension_count = 1};

TEST(macros_describe_the_driver)
{
    const char *text = "void main() { f(MC_GLSL_VERSION, MC_GL_VENDOR_MESA, MC_GL_RENDERER_GEFORCE,"
                       "GL_ARB_shader_ballot, MC_GL_ARB_shader_ballot, MC_GL_VENDOR_OTHER,"
                       "GL_KHR_shader_subgroup_quad); }";
    assert_contains(
        TRANSLATE(.fsh = text, .request.driver = &OLD).fsh,
        "f(450, 1, 1, GL_ARB_shader_ballot, 1, MC_GL_VENDOR_OTHER, GL_KHR_shader_subgroup_quad)");
    assert_contains(
        TRANSLATE(.fsh = text).fsh,
        "f(460, MC_GL_VENDOR_MESA, MC_GL_RENDERER_GEFORCE, GL_ARB_shader_ballot, 1, 1, 1)");
}

TEST(extensions_move_to_the_top_and_needless_ones_go)
{
    assert_string_equal(COMPILE(.fsh = "#version 120\nvoid main() {}\n"
                                       "#extension GL_EXT_gpu_shader4 : require\n"
                                       "#extension GL_ARB_shader_ballot : require\n"
                                       "#extension GL_ARB_shader_ballot : enable\n"
                                       "#extension all : disable",
                                .request.driver = &OLD)
                            .fsh,
                        "#version 450 core #extension GL_ARB_shader_ballot : require "
                        "void main() { }");
}

TEST(a_required_extension_that_the_driver_lacks_is_an_error_at_its_line)
{
    assert_contains(error_of("#extension GL_NV_x : enable\n#extension GL_NV_x : require\n"
                             "void main() {}"),
                    "a.fsh:2:1: error: the driver does not have the required extension GL_NV_x");
}

TEST(version_460_runs_on_450_with_extensions)
{
    const char *text = "#version 460\nvoid main() { anyInvocation(gl_DrawID == 0); }";
    assert_string_equal(COMPILE(.vsh = text).vsh,
                        "#version 460 core void main() { anyInvocation(gl_DrawID == 0); }");
    assert_string_equal(COMPILE(.vsh = text, .request.driver = &OLD).vsh,
                        "#version 450 core #extension GL_ARB_shader_draw_parameters : enable "
                        "#extension GL_ARB_shader_group_vote : enable "
                        "void main() { anyInvocationARB(gl_DrawIDARB == 0); }");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(macros_describe_the_driver),
        cmocka_unit_test(extensions_move_to_the_top_and_needless_ones_go),
        cmocka_unit_test(a_required_extension_that_the_driver_lacks_is_an_error_at_its_line),
        cmocka_unit_test(version_460_runs_on_450_with_extensions),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
