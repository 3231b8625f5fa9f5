#include "test/runtime/rig.h"

/* Twelve images of 16 bytes a texel, each of that size. A first frame tells the renderer the
 * screen's. */
static bool loads_twelve_images(const char *size)
{
    rig_run(FILES(FINAL("", "vec4(1)")));

    const char *properties = "iris.features.required=CUSTOM_IMAGES\n";
    const char *fragment = VERSION;
    const char *sum = "vec4(0)";
    for (int i = 0; i < 12; i++) {
        properties =
            scratch_text("%simage.i%d=s%d RGBA RGBA32F FLOAT true %s\n", properties, i, i, size);
        fragment = scratch_text("%suniform sampler2D s%d;\n", fragment, i);
        sum = scratch_text("%s + texture(s%d, vec2(0))", sum, i);
    }
    fragment = scratch_text("%svoid main() { gl_FragColor = %s; }", fragment, sum);
    return rig_try_load(FILES({"shaders/final.fsh", fragment}, PROPERTIES(properties)));
}

TEST(images_that_together_pass_the_limit_are_refused)
{
    assert_false(loads_twelve_images("false 8192 8192"));
    assert_contains(rig_messages(), "would take 12.0 GiB, past the limit of 8 GiB");
    assert_contains(rig_messages(), "[pack-limit]");
}

TEST(sizes_that_follow_the_screen_count_towards_the_limit)
{
    assert_false(loads_twelve_images("true 1024.0 1024.0"));
    assert_contains(rig_messages(), "at 8x8 the pack's buffers and images would take 12.0 GiB");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(images_that_together_pass_the_limit_are_refused),
        RIG_TEST(sizes_that_follow_the_screen_count_towards_the_limit),
    };
    return RUN_RIG_TESTS(tests);
}
