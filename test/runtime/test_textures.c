/* What stands behind a sampler: custom textures, noise, the host's textures, and stand-ins. */
#include "test/runtime/rig.h"

#include <png.h>

/* Two texels: 0.2 on the left and 0.6 on the right. */
static struct file two_texel_png(const char *path)
{
    static char encoded[256];
    png_alloc_size_t size = sizeof encoded;
    png_image image = {
        .version = PNG_IMAGE_VERSION, .width = 2, .height = 1, .format = PNG_FORMAT_GRAY};
    assert_true(
        png_image_write_to_memory(&image, encoded, &size, 0, (uint8_t[]){51, 153}, 0, NULL));
    return (struct file){path, encoded, size};
}

#define SAMPLES_EDGES(name)                                           \
    FINAL("uniform sampler2D " name ";",                              \
          "vec4(texture(" name ", vec2(0.375, 0.5)).r, texture(" name \
          ", vec2(1.25, 0.5)).r, 0, 0)")

TEST(a_png_is_nearest_and_repeats_unless_its_mcmeta_says_otherwise)
{
    rig_run(FILES(PROPERTIES("customTexture.mine=a.png"), two_texel_png("shaders/a.png"),
                  SAMPLES_EDGES("mine")));
    assert_picture(0.2, 0.2);

    rig_run(FILES(PROPERTIES("customTexture.mine=a.png"), two_texel_png("shaders/a.png"),
                  {"shaders/a.png.mcmeta", "{\"texture\": {\"blur\": true, \"clamp\": true}}"},
                  SAMPLES_EDGES("mine")));
    assert_picture(0.3, 0.6);
}

TEST(a_texture_takes_over_a_buffer_in_its_group_until_the_buffer_flips)
{
    rig_run(FILES(
        PROPERTIES("texture.composite.gaux1=a.png"), two_texel_png("shaders/a.png"),
        WRITES("deferred", "2", "uniform sampler2D colortex4;", "texture(colortex4, uv)"),
        WRITES("composite", "4", "uniform sampler2D colortex4;", "texture(colortex4, uv) + 0.2"),
        FINAL("uniform sampler2D colortex2, colortex4;",
              "vec4(texture(colortex2, uv).r, texture(colortex4, uv).r, 0, 0)")));
    assert_picture(0, 0.8);
}

TEST(a_flat_raw_texture_gives_way_when_its_buffer_flips)
{
    rig_run(
        FILES(PROPERTIES("texture.composite.colortex4=a.bin TEXTURE_2D R8 1 1 RED UNSIGNED_BYTE"),
              {"shaders/a.bin", "\x33"},
              WRITES("composite", "4", "uniform sampler2D colortex4;",
                     "vec4(texture(colortex4, uv).r + 0.2)"),
              SHOWS("colortex4")));
    assert_picture(0.4, 0.4, 0.4, 0.4);
}

TEST(a_raw_texture_takes_over_only_samplers_of_its_shape)
{
    rig_run(
        FILES(PROPERTIES("texture.composite.colortex1=a.bin TEXTURE_3D R8 1 1 3 RED UNSIGNED_BYTE"),
              {"shaders/a.bin", "\x33\x66\x99"},
              WRITES("composite", "2", "uniform sampler3D colortex1;",
                     "texelFetch(colortex1, ivec3(0, 0, 2), 0)"),
              FINAL("uniform sampler2D colortex1, colortex2;",
                    "vec4(texture(colortex2, uv).r, texture(colortex1, uv).r, 0, 0)")));
    assert_picture(0.6, 1);
}

TEST(a_missing_texture_is_a_warning_and_a_neutral_one_of_its_type)
{
    rig_run(FILES(
        PROPERTIES("customTexture.mine=gone.bin TEXTURE_3D R32UI 4 4 4 RED_INTEGER UNSIGNED_INT"),
        FINAL("uniform usampler3D mine;", "vec4(texture(mine, vec3(0.5)).r + 1u)")));
    assert_picture(1, 1, 1, 1);
    assert_contains(rig_messages(), "shaders/shaders.properties:1:");
}

TEST(the_noise_is_javas_from_seed_zero)
{
    /* new Random(0).nextInt() gives 0xBB20B460, then 0xD4D95138: a column of texels, as ARGB. */
    rig_run(FILES(FINAL("uniform sampler2D noisetex;\nconst int noiseTextureResolution = 16;",
                        "vec4(texelFetch(noisetex, ivec2(0, gl_FragCoord.y), 0).rgb * 255.0, "
                        "textureSize(noisetex, 0).x)")));
    assert_pixel(0, 0, 0x20, 0xB4, 0x60, 16);
    assert_pixel(0, 1, 0xD9, 0x51, 0x38, 16);
}

TEST(a_pack_may_bring_its_own_noise)
{
    rig_run(FILES(PROPERTIES("texture.noise=a.png"), two_texel_png("shaders/a.png"),
                  SHOWS("noisetex")));

    /* It is filtered and repeats, so three eighths come from the texel at the other edge. */
    assert_pixel(0, 0, 0.35, 0.35, 0.35, 1);
}

TEST(a_pack_may_ask_for_the_hosts_textures)
{
    rig_load(FILES(PROPERTIES("customTexture.mine=minecraft:textures/atlas/blocks_s.png"),
                   SHOWS("mine")));
    fv_renderer_set_texture(rig.renderer, FV_TEXTURE_BLOCK_ATLAS,
                            &(fv_texture){.specular = rig_texture(0x336699CC)});
    rig_frame();
    assert_picture(0.2, 0.4, 0.6, 0.8);
}

TEST(an_unknown_sampler_reads_what_iris_leaves_on_unit_zero)
{
    rig_run(FILES(WRITES("composite", "0", "", "vec4(0.4)"), SHOWS("whatever")));
    assert_picture(0.4, 0.4, 0.4, 0.4);
}

TEST(every_sampler_is_bound_to_something_of_its_type)
{
    rig_run(FILES(
        FINAL("uniform sampler1D a; uniform isampler3D b; uniform samplerCube c;\n"
              "uniform sampler2DArray d; uniform sampler2DShadow e; uniform sampler2DRect f;\n"
              "uniform usampler2D colortex1;",
              "vec4(texture(a, 0.0).a + texture(b, vec3(0)).a + texture(c, vec3(1)).a + "
              "texture(d, vec3(0)).a + texture(f, uv).a, texture(e, vec3(0.5)), texture(colortex1, "
              "uv).a, 1)")));
    /* An incomplete texture would read an alpha of 1. */
    assert_picture(0, 1, 0, 1);
    assert_contains(rig_messages(), "shaders/final.fsh:5:");
    assert_contains(rig_messages(), "[binding-type]");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(a_png_is_nearest_and_repeats_unless_its_mcmeta_says_otherwise),
        RIG_TEST(a_texture_takes_over_a_buffer_in_its_group_until_the_buffer_flips),
        RIG_TEST(a_flat_raw_texture_gives_way_when_its_buffer_flips),
        RIG_TEST(a_raw_texture_takes_over_only_samplers_of_its_shape),
        RIG_TEST(a_missing_texture_is_a_warning_and_a_neutral_one_of_its_type),
        RIG_TEST(the_noise_is_javas_from_seed_zero),
        RIG_TEST(a_pack_may_bring_its_own_noise),
        RIG_TEST(a_pack_may_ask_for_the_hosts_textures),
        RIG_TEST(an_unknown_sampler_reads_what_iris_leaves_on_unit_zero),
        RIG_TEST(every_sampler_is_bound_to_something_of_its_type),
    };
    return RUN_RIG_TESTS(tests);
}
