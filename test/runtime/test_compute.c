/* Compute programs, and the images and storage buffers that they talk through. */
#include "test/runtime/rig.h"

#define FEATURES "iris.features.required=SSBO CUSTOM_IMAGES\n"
#define WITH_WORDS(more) PROPERTIES(FEATURES "bufferObject.3=64\n" more)
#define WORDS "layout(std430, binding = 3) buffer Words { uint words[]; };\n"
#define SHOWS_WORDS FINAL(WORDS, "vec4(words[0], words[1], words[2], words[3])")
#define APPENDS(name, digit) COMPUTE(name, ONCE WORDS, "words[0] = words[0] * 10u + " digit "u;")
#define COUNTS_GROUPS \
    "words[0] = gl_NumWorkGroups.x; words[1] = gl_NumWorkGroups.y; words[2] = gl_NumWorkGroups.z;"

TEST(compute_runs_in_every_group)
{
    rig_run(FILES(WITH_WORDS(""), APPENDS("final", "7"), APPENDS("composite", "6"),
                  APPENDS("deferred", "5"), APPENDS("prepare", "4"), APPENDS("shadowcomp", "3"),
                  APPENDS("shadow", "2"), APPENDS("begin", "1"), SHOWS_WORDS));
    assert_picture(1234567, 0, 0, 0);
}

TEST(lettered_programs_run_in_order_before_their_pass)
{
    rig_run(FILES(WITH_WORDS(""), APPENDS("composite1_z", "4"), APPENDS("composite1_b", "3"),
                  APPENDS("composite1_a", "2"), APPENDS("composite1", "1"),
                  PROGRAM("composite1", WORDS, "words[1] = words[0];"), APPENDS("composite2", "5"),
                  SHOWS_WORDS));
    assert_picture(12345, 1234, 0, 0);
}

TEST(setup_runs_at_load_and_on_resize_only)
{
    rig_run(FILES(WITH_WORDS(""), APPENDS("setup", "1"), APPENDS("setup1", "2"), SHOWS_WORDS));
    rig_frame();
    assert_picture(12, 0, 0, 0);

    rig_resize(10, 10);
    rig_frame();
    assert_picture(1212, 0, 0, 0);
}

TEST(work_groups_are_fixed_or_cover_the_screen)
{
    rig_resize(20, 9);
    rig_run(FILES(
        WITH_WORDS(""),
        COMPUTE("composite",
                "layout(local_size_x = 4) in;\nconst ivec3 workGroups = ivec3(2, 3, 4);\n" WORDS,
                COUNTS_GROUPS),
        SHOWS_WORDS));
    assert_picture(2, 3, 4, 0);

    rig_run(FILES(WITH_WORDS(""),
                  COMPUTE("composite", "layout(local_size_x = 8, local_size_y = 4) in;\n" WORDS,
                          COUNTS_GROUPS),
                  SHOWS_WORDS));
    assert_picture(3, 3, 1, 0);

    rig_run(FILES(WITH_WORDS(""),
                  COMPUTE("composite",
                          "layout(local_size_x = 4, local_size_y = 2) in;\n"
                          "const vec2 workGroupsRender = vec2(0.5, 0.5);\n" WORDS,
                          COUNTS_GROUPS),
                  SHOWS_WORDS));
    assert_picture(3, 3, 1, 0);
}

TEST(an_indirect_dispatch_takes_its_size_from_a_buffer)
{
    rig_run(FILES(
        WITH_WORDS("indirect.composite1=3 16"),
        COMPUTE("composite", ONCE WORDS, "words[4] = 5u; words[5] = 2u; words[6] = 3u;"),
        COMPUTE("composite1", "layout(local_size_x = 1) in;\n" WORDS, "atomicAdd(words[0], 1u);"),
        SHOWS_WORDS));
    assert_picture(30, 0, 0, 0);
}

TEST(more_shared_memory_than_the_driver_has_still_works)
{
    /* 48 KB a group. Each invocation reads what another of its own group wrote. */
    rig_run(
        FILES(WITH_WORDS(""),
              COMPUTE("composite",
                      "layout(local_size_x = 64) in;\nconst ivec3 workGroups = ivec3(4, 1, 1);\n"
                      "shared uint big[gl_WorkGroupSize.x * gl_WorkGroupSize.y][192];\n" WORDS,
                      "uint i = gl_LocalInvocationIndex; big[i][191] = i * (gl_WorkGroupID.x + "
                      "1u); barrier();"
                      "atomicAdd(words[gl_WorkGroupID.x], big[63u - i][191]);"),
              SHOWS_WORDS));
    assert_picture(2016, 2 * 2016, 3 * 2016, 4 * 2016);
}

TEST(a_buffer_starts_with_its_file_and_then_zeros)
{
    rig_run(FILES(PROPERTIES(FEATURES "bufferObject.3=64 data.bin"),
                  {"shaders/data.bin", "\x07\0\0\0\x01\x01\0\0", 8}, SHOWS_WORDS));
    assert_picture(7, 257, 0, 0);
}

TEST(a_relative_buffer_follows_the_screen)
{
    rig_run(FILES(PROPERTIES(FEATURES "bufferObject.3=8 true 0.5 1.0"),
                  FINAL(WORDS, "vec4(words.length())")));
    assert_picture(64, 64, 64, 64);

    rig_resize(16, 10);
    rig_frame();
    assert_picture(160, 160, 160, 160);
}

TEST(images_have_one_to_three_dimensions_and_start_zeroed)
{
    rig_run(FILES(
        PROPERTIES(FEATURES
                   "image.row=rowSampler RED R32F FLOAT false false 5\n"
                   "image.sheet=sheetSampler RED R32F FLOAT false true 0.5 0.25\n"
                   "image.block=blockSampler RED_INTEGER R32UI UNSIGNED_INT false false 2 3 4"),
        COMPUTE(
            "composite",
            ONCE "layout(r32f) uniform image1D row;\nlayout(r32f) uniform image2D sheet;\n"
                 "layout(r32ui) uniform uimage3D block;",
            "imageStore(row, 4, vec4(imageSize(row)));"
            "imageStore(sheet, ivec2(3, 1), vec4(imageSize(sheet).x * 10 + imageSize(sheet).y));"
            "imageAtomicAdd(block, ivec3(1, 2, 3), 9u);"),
        FINAL("uniform sampler1D rowSampler;\nuniform sampler2D sheetSampler;\nuniform usampler3D "
              "blockSampler;",
              "vec4(texelFetch(rowSampler, 4, 0).r, texelFetch(sheetSampler, ivec2(3, 1), 0).r,"
              "texelFetch(blockSampler, ivec3(1, 2, 3), 0).r, texelFetch(blockSampler, ivec3(0), "
              "0).r)")));
    assert_picture(5, 42, 9, 0);
}

TEST(only_an_image_that_asks_is_cleared_each_frame)
{
    rig_load(
        FILES(PROPERTIES(FEATURES
                         "image.fresh=freshSampler RED_INTEGER R32UI UNSIGNED_INT true false 1 1\n"
                         "image.kept=keptSampler RED_INTEGER R32UI UNSIGNED_INT false false 1 1"),
              COMPUTE("composite", ONCE "layout(r32ui) uniform uimage2D fresh, kept;",
                      "imageAtomicAdd(fresh, ivec2(0), 1u); imageAtomicAdd(kept, ivec2(0), 1u);"),
              FINAL("uniform usampler2D freshSampler, keptSampler;",
                    "vec4(texture(freshSampler, uv).r, texture(keptSampler, uv).r, 0, 0)")));
    for (int frame = 0; frame < 3; frame++)
        rig_frame();
    assert_picture(1, 3, 0, 0);
}

TEST(colorimg_is_the_main_half_and_compute_does_not_flip)
{
    rig_run(FILES(WRITES("composite", "2", "", "vec4(0.2)"),
                  COMPUTE("composite1", ONCE "layout(rgba8) uniform image2D colorimg2;",
                          "imageStore(colorimg2, ivec2(4), imageLoad(colorimg2, ivec2(4)) * 3.0);"),
                  SHOWS("colortex2")));
    assert_picture(0.6, 0.6, 0.6, 0.6);
    assert_pixel(0, 0, 0.2, 0.2, 0.2, 0.2);
}

TEST(shadowcolorimg_stores_to_a_shadow_buffer)
{
    rig_run(
        FILES(COMPUTE("shadowcomp", ONCE "layout(rgba8) uniform image2D shadowcolorimg1;",
                      "imageStore(shadowcolorimg1, ivec2(9), vec4(0.4));"),
              FINAL("uniform sampler2D shadowcolor1;", "texelFetch(shadowcolor1, ivec2(9), 0)")));
    assert_picture(0.4, 0.4, 0.4, 0.4);
}

TEST(an_integer_image_may_view_a_colour_format_of_its_size)
{
    rig_run(FILES(COMPUTE("composite", ONCE "layout(r32ui) uniform uimage2D colorimg2;",
                          "imageAtomicOr(colorimg2, ivec2(4), 0xFF996633u);"),
                  SHOWS("colortex2")));
    assert_picture(0.2, 0.4, 0.6, 1);
}

TEST(what_nothing_declares_is_bound_to_zeros_with_a_warning)
{
    rig_run(FILES(FINAL(WORDS "layout(rgba8) uniform image3D nowhere;",
                        "vec4(words[0] + 1u, imageLoad(nowhere, ivec3(0)).rgb)")));
    assert_picture(1, 0, 0, 0);
    assert_contains(rig_messages(), "[unbound-storage]");
    assert_contains(rig_messages(), "[unbound-image]");
}

TEST(a_relative_size_past_the_drivers_limit_is_an_error_at_its_line)
{
    assert_false(rig_try_load(FILES(
        PROPERTIES(FEATURES "image.huge=hugeSampler RED R8 UNSIGNED_BYTE false true 9000.0 1.0"),
        SHOWS("hugeSampler"))));
    assert_contains(rig_messages(), "shaders/shaders.properties:2:");
}

TEST(a_watch_copies_a_buffer_after_its_pass)
{
    rig.desc.unoptimised = true;
    rig_load(FILES(WRITES("composite", "2", "", "vec4(0.2)"),
                   WRITES("composite1", "2", "", "vec4(0.8)")));
    const fv_watch *early = fv_renderer_watch(rig.renderer, "colortex2", "composite");
    const fv_watch *late = fv_renderer_watch(rig.renderer, "colortex2", NULL);
    rig_frame();

    uint8_t texels[2][RIG_SIZE * RIG_SIZE * 4];
    rig.headless.gl.GetTextureImage(early->object, 0, GL_RGBA, GL_UNSIGNED_BYTE, sizeof texels[0],
                                    texels[0]);
    rig.headless.gl.GetTextureImage(late->object, 0, GL_RGBA, GL_UNSIGNED_BYTE, sizeof texels[1],
                                    texels[1]);
    assert_int_equal(texels[0][0], 51);
    assert_int_equal(texels[1][0], 204);

    assert_null(fv_renderer_watch(rig.renderer, "colortex2", "compsite"));
    assert_contains(rig_messages(), "did you mean 'composite'?");
}

TEST(a_dispatch_past_the_drivers_count_runs_whole)
{
    rig_run(FILES(
        PROPERTIES("iris.features.required=SSBO\nbufferObject.0=16"),
        COMPUTE("composite",
                "layout(local_size_x = 2) in;\nconst ivec3 workGroups = ivec3(70000, 2, 1);\n"
                "layout(std430, binding = 0) buffer Seen { uint runs, group, invocation, count; };",
                "atomicAdd(runs, 1u); atomicMax(group, gl_WorkGroupID.x);"
                "atomicMax(invocation, gl_GlobalInvocationID.x); atomicMax(count, "
                "gl_NumWorkGroups.x);"),
        FINAL("layout(std430, binding = 0) buffer Seen { uvec4 seen; };",
              "vec4(equal(seen, uvec4(280000, 69999, 139999, 70000)))")));
    assert_picture(1, 1, 1, 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_dispatch_past_the_drivers_count_runs_whole),
        RIG_TEST(compute_runs_in_every_group),
        RIG_TEST(lettered_programs_run_in_order_before_their_pass),
        RIG_TEST(setup_runs_at_load_and_on_resize_only),
        RIG_TEST(work_groups_are_fixed_or_cover_the_screen),
        RIG_TEST(an_indirect_dispatch_takes_its_size_from_a_buffer),
        RIG_TEST(more_shared_memory_than_the_driver_has_still_works),
        RIG_TEST(a_buffer_starts_with_its_file_and_then_zeros),
        RIG_TEST(a_relative_buffer_follows_the_screen),
        RIG_TEST(images_have_one_to_three_dimensions_and_start_zeroed),
        RIG_TEST(only_an_image_that_asks_is_cleared_each_frame),
        RIG_TEST(colorimg_is_the_main_half_and_compute_does_not_flip),
        RIG_TEST(shadowcolorimg_stores_to_a_shadow_buffer),
        RIG_TEST(an_integer_image_may_view_a_colour_format_of_its_size),
        RIG_TEST(what_nothing_declares_is_bound_to_zeros_with_a_warning),
        RIG_TEST(a_relative_size_past_the_drivers_limit_is_an_error_at_its_line),
        RIG_TEST(a_watch_copies_a_buffer_after_its_pass),
    };
    return RUN_RIG_TESTS(tests);
}
