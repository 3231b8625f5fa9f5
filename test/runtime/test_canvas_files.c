/* The files that Canvas comes with, which a pipeline may use as if they were its own. */
#include "test/runtime/rig.h"
#include "test/support/tiny_pipeline.h"

#define INCLUDING(id) ASSET("pipelines/p.json", "{include: ['canvas:" id "']}")
#define POST(name) "'canvas:shaders/pipeline/post/" name "'"

/* A pipeline with one pass after the hand, which draws to the picture. */
#define WITH_PASS(fragment)                                                     \
    PIPELINE("programs: [{name: p, vertexSource: " POST(                        \
        "simple_full_frame.vert") ","                                           \
                                  "            fragmentSource: " fragment "}]," \
                                  "afterRenderHand: {passes: [{program: p, framebuffer: main}]},")

static void clear_the_fog(void)
{
    rig.world.sky.fog_start = 100;
    rig.world.sky.fog_end = 128;
}

/* The wall faces south, and the game shades such a face by 0.8. */
TEST(the_basic_pipeline_shades_as_the_game_does)
{
    clear_the_fog();
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 2, 0xFF0000FF);
    rig_run(FILES(INCLUDING("pipelines/canvas_basic.json")));
    assert_picture(0.8, 0, 0, 1);
    assert_string_equal(rig_messages(), "");
}

TEST(the_standard_pipeline_blends_its_layers_by_depth)
{
    clear_the_fog();
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 9, 0x000000FF);
    rig_add_wall(FV_GEOMETRY_WEATHER, 7, 0x0000FFFF);
    rig_add_wall(FV_GEOMETRY_PARTICLES_TRANSLUCENT, 5, 0x00FF0033);
    rig_run(FILES(INCLUDING("pipelines/canvas_standard.json5")));
    assert_picture(0, 0.2, 0.8, 1);
    assert_contains(rig_passes(), "bloom_upsample_0 bloom ");
    assert_string_equal(rig_messages(), "");
}

TEST(a_file_of_the_pack_replaces_that_of_canvas)
{
    rig_run(FILES(WITH_PASS(POST("copy.frag")), SHADES_PLAINLY,
                  {"assets/canvas/shaders/pipeline/post/copy.frag",
                   "in vec2 _cvv_texcoord; out vec4 color;\n"
                   "void main() { color = vec4(_cvv_texcoord, 0, 1); }"}));
    assert_pixel(1, 6, 1.5 / RIG_SIZE, 6.5 / RIG_SIZE, 0, 1);
}

/* A roof covers the left half of the floor. */
TEST(the_shadow_map_and_its_filters_find_a_shadow)
{
    rig_add_quad(FV_GEOMETRY_TERRAIN_SOLID, VEC3(-20, -2, 0), VEC3(40, 0, 0), VEC3(0, 0, -20),
                 0xFFFFFFFF);
    rig_add_quad(FV_GEOMETRY_ENTITIES, VEC3(-20, 30, 0), VEC3(20, 0, 0), VEC3(0, 0, -20),
                 0xFFFFFFFF);
    rig_run(FILES(
        ASSET("pipelines/p.json",
              "{include: ['t:base.json', 't:targets.json', 'canvas:pipeline/skyshadow.json5']}"),
        BASE_FILES,
        SHADES("#include canvas:shaders/pipeline/shadow.glsl\n"
               "vec3 at() { return (frx_shadowViewProjectionMatrix(1) *\n"
               "    (frx_vertex + frx_modelToCamera)).xyz * 0.5 + 0.5; }",
               "vec4(sampleShadowPCF(at(), 1), sampleVogelShadowPCF(at(), 1, 0, 2), 0, 1)")));
    assert_pixel(1, 1, 0, 0, 0, 1);
    assert_pixel(6, 1, 1, 1, 0, 1);
}

#define PLANT(name) \
    ASSET("materialmaps/block/" name ".json", "{defaultMaterial: 'canvas:" name "'}")
#define POST_PROGRAM(name)                                      \
    "{name: " name ", vertexSource: " POST(                     \
        "simple_full_frame.vert") ","                           \
                                  " fragmentSource: " POST(name \
                                                           ".frag") ", samplers: [_cvu_input]}"
#define SHOW(name, image) "{program: " name ", framebuffer: main, samplerImages: [" image "]}"

TEST(the_other_shaders_compile)
{
    /* clang-format off */
    rig_run(FILES(
        PIPELINE("images: [{name: flat}, {name: array, target: TEXTURE_2D_ARRAY},"
                 "         {name: cube, target: TEXTURE_CUBE_MAP, size: 4}],"
                 "programs: [" POST_PROGRAM("copy_lod") POST_PROGRAM("copy_lod_array") POST_PROGRAM("visualize_depth")
                               POST_PROGRAM("visualize_depth_array") POST_PROGRAM("visualize_cube_map") "],"
                 "afterRenderHand: {passes: [" SHOW("copy_lod", "flat")
                     SHOW("copy_lod_array", "array") SHOW("visualize_depth", "depth")
                     SHOW("visualize_depth_array", "array") SHOW("visualize_cube_map", "cube") "]}"),
        SHADES_PLAINLY, PLANT("leaves"), PLANT("low_foliage"), PLANT("high_foliage"),
        PLANT("warm_glow_vines"), PLANT("redstone")));
    /* clang-format on */
    assert_string_equal(rig_messages(), "");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(the_basic_pipeline_shades_as_the_game_does),
        RIG_TEST(the_standard_pipeline_blends_its_layers_by_depth),
        RIG_TEST(a_file_of_the_pack_replaces_that_of_canvas),
        RIG_TEST(the_shadow_map_and_its_filters_find_a_shadow),
        RIG_TEST(the_other_shaders_compile),
    };
    return RUN_RIG_TESTS(tests);
}
