#include "test/runtime/rig.h"
#include "test/support/tiny_pipeline.h"

#include <fovea/debug.h>

/* clang-format off */
#define LAYER_IMAGES(name) IMAGE(name, "internalFormat: 'RGBA32F'") DEPTH_IMAGE(name "_depth")
#define LAYER_FRAMEBUFFER(name) \
    "{name: " name ", colorAttachments: [{image: " name ", clearColor: 0}]," \
    " depthAttachment: {image: " name "_depth, clearDepth: 1.0}}"
#define LAYER_CLEAR(name) "{program: frex_clear, framebuffer: " name "}"
#define LAYER_NAMES(name) name " " name "_depth "
#define EACH_LAYER(X) X("glass") X("mobs") X("sparks") X("rain") X("clouds")

/* Blends the five layers over the solid one, from far to near in each pixel. */
static const struct file SORTING_PIPELINE[] = {
    ASSET("pipelines/p.json",
          "{include: ['t:base.json'], images: [" EACH_LAYER(LAYER_IMAGES) LAYER_IMAGES("sorted") "],"
          " framebuffers: [" EACH_LAYER(LAYER_FRAMEBUFFER) LAYER_FRAMEBUFFER("sorted") "],"
          " drawTargets: {solidTerrain: main, translucentTerrain: glass, translucentEntity: mobs,"
          "               translucentParticles: sparks, weather: rain, clouds: clouds},"
          " fabulousTargets: {translucent: glass, entity: mobs, particles: sparks, weather: rain,"
          "                   clouds: clouds},"
          " programs: [" PASS_PROGRAM("sort", "solid solid_depth " EACH_LAYER(LAYER_NAMES))
                         PASS_PROGRAM("copy", "source") "],"
          " beforeWorldRender: {passes: [" EACH_LAYER(LAYER_CLEAR) "]},"
          " fabulous: {passes: [{name: sort, program: sort, framebuffer: sorted,"
          "                      samplerImages: [color depth " EACH_LAYER(LAYER_NAMES) "]},"
          "  {name: copy, program: copy, framebuffer: main, samplerImages: [sorted]}]}}"),
    BASE_FILES,
    SHADES_PLAINLY,
    PASS_SHADER("copy", "uniform sampler2D source;", "texture(source, uv)"),
    PASS_SHADER("sort",
        "uniform sampler2D solid, glass, mobs, sparks, rain, clouds, solid_depth, glass_depth,\n"
        "    mobs_depth, sparks_depth, rain_depth, clouds_depth;\n"
        "#define AT(image) texelFetch(image, ivec2(gl_FragCoord.xy), 0)\n"
        "vec4 sorted() {\n"
        "    vec4 colors[] = vec4[](AT(glass), AT(mobs), AT(sparks), AT(rain), AT(clouds));\n"
        "    float depths[] = float[](AT(glass_depth).r, AT(mobs_depth).r, AT(sparks_depth).r,\n"
        "                             AT(rain_depth).r, AT(clouds_depth).r);\n"
        "    vec3 result = AT(solid).rgb;\n"
        "    for (int pass = 0; pass < 5; pass++) {\n"
        "        int farthest = 0;\n"
        "        for (int i = 1; i < 5; i++) if (depths[i] > depths[farthest]) farthest = i;\n"
        "        if (depths[farthest] < AT(solid_depth).r)\n"
        "            result = colors[farthest].rgb + result * (1.0 - colors[farthest].a);\n"
        "        depths[farthest] = -1.0;\n"
        "    }\n"
        "    return vec4(result, 1.0);\n"
        "}", "sorted()"),
    {0},
};
/* clang-format on */

/* The alpha of a terrain vertex is its occlusion, so glass is clear by its texture. */
static void add_red_glass(float distance)
{
    static fv_texture texture;
    texture = (fv_texture){.color = rig_texture(0xFF000066), .width = 1, .height = 1};
    rig_add_wall(FV_GEOMETRY_TERRAIN_TRANSLUCENT, distance, 0xFFFFFFFF)->object.texture = &texture;
}

/* The glass is drawn first, and would hide the other two if they shared its depth. */
TEST(clouds_and_particles_show_behind_stained_glass)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 9, 0x000000FF);
    rig_add_wall(FV_GEOMETRY_CLOUDS, 7, 0x0000FFCC);
    rig_add_wall(FV_GEOMETRY_PARTICLES_TRANSLUCENT, 5, 0x00FF0033);
    add_red_glass(3);
    rig_run(SORTING_PIPELINE);

    /* The alphas are 0.8, 0.2 and 0.4. */
    assert_picture(0.4, 0.2 * 0.6, 0.8 * 0.8 * 0.6, 1);
    assert_contains(rig_passes(), "sort copy ");
}

TEST(each_layer_sorts_by_its_own_depth)
{
    rig_add_wall(FV_GEOMETRY_PARTICLES_TRANSLUCENT, 11, 0xFFFFFFFF);
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 9, 0x000000FF);
    rig_add_wall(FV_GEOMETRY_WEATHER, 7, 0x0000FFCC);
    add_red_glass(5);
    rig_add_wall(FV_GEOMETRY_ENTITIES_TRANSLUCENT, 3, 0x00FF0033);
    rig_run(SORTING_PIPELINE);
    assert_picture(0.4 * 0.8, 0.2, 0.8 * 0.6 * 0.8, 1);
}

#define SHOW_PASS(images) \
    "afterRenderHand: {passes: [{program: show, framebuffer: main, samplerImages: [" images "]}]}"

TEST(a_clear_fills_only_its_level_and_layer)
{
    rig_run(FILES(
        PIPELINE("images: [{name: a, target: TEXTURE_2D_ARRAY, depth: 2, lod: 1}],"
                 "framebuffers: [{name: f, colorAttachments: [{image: a, lod: 1, layer: 1,"
                 "                                             clearColor: 0x33FF6600}]}],"
                 "beforeWorldRender: {passes: [{program: frex_clear, framebuffer: f}]},"
                 "programs: [" PASS_PROGRAM("show", "a") "]," SHOW_PASS("a")),
        SHADES_PLAINLY,
        PASS_SHADER("show", "uniform sampler2DArray a;",
                    "texelFetch(a, ivec3(0, 0, gl_FragCoord.x > 1), int(gl_FragCoord.y > 1))")));
    assert_pixel(1, 1, 1, 0.4, 0, 0.2);
    assert_pixel(0, 1, 0, 0, 0, 0);
    assert_pixel(1, 0, 0, 0, 0, 0);
}

TEST(a_pass_is_told_its_size_level_and_layer)
{
    rig_run(FILES(PIPELINE("images: [{name: a, lod: 9, internalFormat: RGBA32F}],"
                           "framebuffers: [{name: f, colorAttachments: [{image: a, lod: 1}]},"
                           "    {name: past_the_last, colorAttachments: [{image: a, lod: 9}]}],"
                           "onResize: {passes: [{program: tell, framebuffer: f, lod: 1, layer: 7},"
                           "    {program: tell, framebuffer: past_the_last, lod: 9}]},"
                           "programs: [" PASS_PROGRAM("tell", "")
                               PASS_PROGRAM("show", "a") "]," SHOW_PASS("a")),
                  SHADES_PLAINLY,
                  PASS_SHADER("tell", "uniform ivec2 frxu_size; uniform int frxu_lod, frxu_layer;",
                              "vec4(frxu_size.x, frxu_lod, frxu_layer, uv.y)"),
                  PASS_SHADER("show", "uniform sampler2D a;", "texelFetch(a, ivec2(0), 1)")));
    assert_picture(RIG_SIZE / 2.0, 1, 7, 1.0 / RIG_SIZE);
}

TEST(an_image_keeps_what_the_last_frame_left_and_can_be_watched)
{
    const struct file *files = FILES(
        PIPELINE("images: [" IMAGE("sum", "internalFormat: RGBA32F") IMAGE(
            "next", "internalFormat: RGBA32F") "],"
                                               "framebuffers: [{name: sum, colorAttachments: "
                                               "[{image: sum}]}"
                                               "               {name: next, colorAttachments: "
                                               "[{image: next}]}],"
                                               "beforeWorldRender: {passes: ["
                                               "    {program: add, framebuffer: next, "
                                               "samplerImages: [sum]},"
                                               "    {program: show, framebuffer: sum, "
                                               "samplerImages: [next]}]},"
                                               "programs: [" PASS_PROGRAM("add", "a")
                                                   PASS_PROGRAM("show", "a") "]," SHOW_PASS("sum")),
        SHADES_PLAINLY, PASS_SHADER("add", "uniform sampler2D a;", "texture(a, uv) + 1.0"),
        PASS_SHADER("show", "uniform sampler2D a;", "texture(a, uv)"));
    rig_run(files);
    rig_frame();
    rig_frame();
    assert_picture(3, 3, 3, 3);

    rig.desc.unoptimised = true;
    rig_load(files);
    const fv_watch *watch = fv_renderer_watch(rig.renderer, "next", "sum");
    rig_frame();
    assert_non_null(watch);
    assert_int_equal(watch->size[0], RIG_SIZE);
}

static void add_block(const char *name, int emission)
{
    const int32_t id =
        fv_pipeline_block_id(fv_renderer_pipeline(rig.renderer), &(fv_block){.name = name});
    rig.quad_count = 0;
    fv_quad_set_block(rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 2, 0x33FFFF66)->corners,
                      VEC3(0, 0, 0), id, false, emission);
}

TEST(a_block_has_the_flags_and_shaders_of_its_material)
{
    rig_load(FILES(
        PIPELINE(""),
        SHADES("",
               "vec4(frx_fragColor.r, frx_fragEmissive, frx_fragEnableDiffuse, frx_fragLight.z)"),
        ASSET("materialmaps/block/new.json", "{defaultMaterial: 't:new'}"),
        ASSET("materialmaps/block/old.json", "{defaultMaterial: 't:old'}"),
        ASSET("materials/new.json", "{vertexSource: 't:new.vert', fragmentSource: 't:new.frag',"
                                    " emissive: true, disableAo: true}"),
        ASSET("materials/old.json", "{layers: [{fragmentSource: 't:old.frag'}]}"),
        ASSET("new.vert", "void frx_materialVertex() { frx_var0.x = 3.0; }"),
        ASSET("new.frag", "void frx_materialFragment() { frx_fragColor *= frx_var0.x; }"),
        ASSET("old.frag", "void frx_startFragment(inout frx_FragmentData data) {\n"
                          "    data.diffuse = false; data.spriteColor.r = 0.5; }")));

    add_block("stone", 0);
    rig_frame();
    assert_picture(0.2, 0, 1, 0.4);
    add_block("glowstone", 15);
    rig_frame();
    assert_picture(0.2, 1, 1, 1);
    add_block("t:new", 0);
    rig_frame();
    assert_picture(0.6, 1, 1, 1);
    add_block("t:old", 0);
    rig_frame();
    assert_picture(0.1, 0, 0, 0.4);
}

TEST(the_old_api_draws_too)
{
    rig_add_wall(FV_GEOMETRY_ENTITIES, 2, 0x336699FF);
    rig_run(FILES(
        PIPELINE("materialProgram: {vertexSource: 't:old.vert', fragmentSource: 't:old.frag'}"),
        ASSET("old.vert", "void frx_writePipelineVertex(in frx_VertexData data) {\n"
                          "    data.vertex += frx_modelToCamera();\n"
                          "    gl_Position = frx_viewProjectionMatrix() * data.vertex; }"),
        ASSET("old.frag", "out vec4 color;\n"
                          "void frx_writePipelineFragment(in frx_FragmentData data) {\n"
                          "    color = data.spriteColor * frx_color;\n"
                          "    color.a = frx_worldFlag(FRX_WORLD_IS_OVERWORLD) && !frx_matHurt()\n"
                          "        ? frx_viewWidth() + frx_viewHeight : 0.0; }")));
    assert_picture(0.2, 0.4, 0.6, 2 * RIG_SIZE);
}

TEST(terrain_finds_its_place_in_the_world)
{
    memcpy(rig.world.camera.position, (double[]){-300.25, 70.5, 1000.75}, sizeof(double[3]));
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 2, 0xFFFFFFFF);
    rig_run(FILES(PIPELINE(""), SHADES("", "vec4(frx_vertex.z + frx_modelToWorld.z,"
                                           "     fract(frx_vertex.z), frx_vertexNormal.z,"
                                           "     frx_modelOriginRegion)")));
    assert_picture(998.75, 0.75, 1, 1);
}

TEST(the_hand_is_in_front_of_a_nearer_wall)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 1, 0xFFFFFFFF);
    rig_add_wall(FV_GEOMETRY_HAND, 2, 0xFFFFFFFF);
    rig_run(FILES(PIPELINE(""), SHADES("", "vec4(frx_isHand, gl_FragCoord.z, frx_vertex.z, 1)")));
    assert_picture(1, rig_depth_at(2), -2, 1);
}

/* At noon, a roof high above covers the left half of a floor. The floor does not shade itself. */
TEST(each_cascade_holds_the_shadow)
{
    rig_add_quad(FV_GEOMETRY_TERRAIN_SOLID, VEC3(-20, -2, 0), VEC3(40, 0, 0), VEC3(0, 0, -20),
                 0xFFFFFFFF);
    rig_add_quad(FV_GEOMETRY_ENTITIES, VEC3(-20, 30, 0), VEC3(20, 0, 0), VEC3(0, 0, -20),
                 0xFFFFFFFF);
    rig_run(FILES(
        PIPELINE("images: [{name: map, size: 256, depth: 4, target: TEXTURE_2D_ARRAY,"
                 "          internalFormat: DEPTH_COMPONENT32}],"
                 "framebuffers: [{name: sun, depthAttachment: {image: map, clearDepth: 1.0}}],"
                 "skyShadows: {framebuffer: sun, vertexSource: 't:sun.vert', offsetBiasUnits: 400,"
                 "             fragmentSource: 't:sun.frag', cascadeRadius: [24, 12, 6]}"),
        ASSET("sun.vert", "uniform int frxu_cascade;\nvoid frx_pipelineVertex() {\n"
                          "    gl_Position = frx_shadowViewProjectionMatrix(frxu_cascade) *\n"
                          "        (frx_vertex + frx_modelToCamera); }"),
        ASSET("sun.frag", "void frx_pipelineFragment() {}"),
        SHADES(
            "float lit(int i) {\n"
            "    vec4 at = frx_shadowViewProjectionMatrix(i) * (frx_vertex + frx_modelToCamera);\n"
            "    at = at * 0.5 + 0.5;\n"
            "    return texture(frxs_shadowMap, vec4(at.xy, i, at.z)) * frx_shadowCenter(i).w; }",
            "vec4(lit(0) > 24.0, lit(1), lit(2), lit(3))")));

    assert_pixel(1, 1, 0, 0, 0, 0);
    assert_pixel(6, 1, 1, 24, 12, 6);
    assert_true(fv_pipeline_settings(fv_renderer_pipeline(rig.renderer))->has_shadows);
}

TEST(the_held_item_gives_the_light_of_its_file)
{
    rig_add_wall(FV_GEOMETRY_ENTITIES, 2, 0xFFFFFFFF);
    rig_load(FILES(PIPELINE(""), SHADES("", "frx_heldLight"),
                   ASSET("lights/item/lamp.json", "{intensity: 0.8, red: 0.25, green: 0.5}")));
    rig_frame();
    assert_picture(0, 0, 0, 0);

    rig.world.player.held_item_id[1] =
        fv_pipeline_item_id(fv_renderer_pipeline(rig.renderer), "t:lamp");
    rig_frame();
    assert_picture(0.25, 0.5, 1, 0.8);
}

#define NOISE(name) "#include frex:shaders/lib/noise/" name ".glsl\n"

/* Each result is 1 if over many points the noise fills its range, stays in it, and has no jump. */
TEST(noise_is_smooth_and_keeps_its_range)
{
    rig_run(FILES(
        PIPELINE("programs: [" PASS_PROGRAM("show", "") "]," SHOW_PASS("")), SHADES_PLAINLY,
        PASS_SHADER(
            "show",
            NOISE("noise3d") NOISE("noise4d") NOISE("psrdnoise2d") NOISE("classicnoise3d") NOISE(
                "cellular2d") "float noise(vec4 p) {\n"
                              "    int kind = int(gl_FragCoord.x);\n"
                              "    return kind == 0 ? snoise(p.xy) : kind == 1 ? snoise(p.xyz)\n"
                              "         : kind == 2 ? snoise(p) : kind == 3 ? cnoise(p.xyz)\n"
                              "         : kind == 4 ? psnoise(p.xy, vec2(4)) : cellular(p.xy).x * "
                              "0.8; }\n"
                              "vec4 survey() {\n"
                              "    float most = 0.0, jump = 0.0, last = noise(vec4(-3.0));\n"
                              "    for (int i = 1; i < 600; i++) {\n"
                              "        float value = noise(vec4(0.022, 0.014, 0.01, 0.006) * i - "
                              "3.0);\n"
                              "        most = max(most, abs(value));\n"
                              "        jump = max(jump, abs(value - last));\n"
                              "        last = value;\n"
                              "    }\n"
                              "    return vec4(most > 0.4, most <= 1.0, jump < 0.25, 1); }",
            "survey()")));
    for (int kind = 0; kind < 6; kind++)
        assert_pixel(kind, 0, 1, 1, 1, 1);
}

TEST(a_face_of_a_cube_map_array_can_be_drawn_to)
{
    rig_run(FILES(
        PIPELINE("glslVersion: 400,"
                 "images: [{name: a, target: TEXTURE_CUBE_MAP_ARRAY, size: 4, depth: 2, lod: 1}],"
                 "framebuffers: [{name: f, colorAttachments: [{image: a, layer: 1, face: 2}]}],"
                 "beforeWorldRender: {passes: [{program: fill, framebuffer: f}]},"
                 "programs: [" PASS_PROGRAM("fill", "")
                     PASS_PROGRAM("show", "a") "]," SHOW_PASS("a")),
        SHADES_PLAINLY, PASS_SHADER("fill", "", "vec4(0.4)"),
        PASS_SHADER("show",
                    "uniform samplerCubeArray a;\n"
                    "#define AT(y, cube) textureLod(a, vec4(0, y, 0, cube), 0).r",
                    "vec4(AT(1, 1), AT(-1, 1), AT(1, 0), 1)")));
    assert_picture(0.4, 0, 0, 1);
}

/* The angles are both pi, and the wall is 2 blocks away. */
TEST(a_cone_whose_angles_are_the_same_has_a_hard_edge)
{
    rig_add_wall(FV_GEOMETRY_ENTITIES, 2, 0xFFFFFFFF);
    rig_run(FILES(
        PIPELINE(""),
        SHADES(
            "#define EDGE(at) smoothstep(frx_heldLightInnerRadius, frx_heldLightOuterRadius, at)",
            "vec4(EDGE(-frx_vertex.z), EDGE(-2.0 * frx_vertex.z), 0.25, 0.25) * 0.5 + 0.25")));
    assert_picture(0.25, 0.75, 0.375, 0.375);
}

TEST(the_light_at_the_eyes_falls_at_night)
{
    rig_add_wall(FV_GEOMETRY_ENTITIES, 2, 0xFFFFFFFF);
    rig.world.player.eye_light[0] = 3;
    rig.world.player.eye_light[1] = 15;
    rig_run(FILES(PIPELINE(""), SHADES("", "vec4(frx_eyeBrightness, frx_eyePos.y, 1)")));
    assert_picture(0.2, 1, -1.62, 1);

    rig.world.time.ticks = 18000;
    rig_frame();
    assert_picture(0.2, 4.0 / 15, -1.62, 1);
}

TEST(light_and_colour_have_the_scales_of_frex)
{
    struct rig_quad *wall = rig_add_wall(FV_GEOMETRY_ENTITIES, 2, 0xFFFFFFFF);
    for (int i = 0; i < 4; i++) {
        wall->corners[i].light[0] = 0;
        wall->corners[i].light[1] = 240;
    }
    rig_run(FILES(
        PIPELINE(""),
        SHADES(
            "#include frex:shaders/lib/math.glsl\n#include frex:shaders/lib/color.glsl",
            "vec4(frx_fragLight.xy, frx_luminance(vec3(1, 0, 0)), frx_fromGamma(vec4(0.5)).a)")));
    assert_picture(1.0 / 32, 15.0 / 16, 0.299, 0.18946);
}

TEST(the_fog_ends_no_later_than_the_terrain)
{
    rig_add_wall(FV_GEOMETRY_ENTITIES, 2, 0xFFFFFFFF);
    rig.world.sky.fog_end = 1024;
    rig_run(FILES(PIPELINE(""), SHADES("", "vec4(frx_fogStart, frx_fogEnd, 0, 1)")));
    assert_picture(115.2, 128, 0, 1);
}

TEST(a_colour_for_the_first_attachment_alone_clears_them_all)
{
    rig_run(FILES(
        PIPELINE("images: [{name: a}, {name: b}],"
                 "framebuffers: [{name: f, colorAttachments: [{image: a, clearColor: 0x33FF6600},"
                 "                                            {image: b}]}],"
                 "beforeWorldRender: {passes: [{program: frex_clear, framebuffer: f}]},"
                 "programs: [" PASS_PROGRAM("show", "b") "]," SHOW_PASS("b")),
        SHADES_PLAINLY, PASS_SHADER("show", "uniform sampler2D b;", "texture(b, uv)")));
    assert_picture(1, 0.4, 0, 0.2);
}

TEST(a_pass_can_place_its_six_vertices_by_their_ids)
{
    rig_run(FILES(PIPELINE("programs: [{name: show, vertexSource: 't:ids.vert', fragmentSource: "
                           "'t:show.frag'}]," SHOW_PASS("")),
                  SHADES_PLAINLY, PASS_SHADER("show", "", "vec4(0.5)"),
                  ASSET("ids.vert",
                        "out vec2 uv;\nvoid main() {\n"
                        "    int corner = gl_VertexID < 3 ? gl_VertexID : gl_VertexID - 2;\n"
                        "    uv = vec2(corner / 2, corner % 2);\n"
                        "    gl_Position = vec4(2.0 * uv - 1.0, 0, 1); }")));
    assert_pixel(RIG_SIZE / 2, RIG_SIZE - 1, 0.5, 0.5, 0.5, 0.5);
    assert_pixel(RIG_SIZE / 2, 0, 0.5, 0.5, 0.5, 0.5);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(clouds_and_particles_show_behind_stained_glass),
        RIG_TEST(each_layer_sorts_by_its_own_depth),
        RIG_TEST(a_clear_fills_only_its_level_and_layer),
        RIG_TEST(a_pass_is_told_its_size_level_and_layer),
        RIG_TEST(an_image_keeps_what_the_last_frame_left_and_can_be_watched),
        RIG_TEST(a_block_has_the_flags_and_shaders_of_its_material),
        RIG_TEST(the_old_api_draws_too),
        RIG_TEST(terrain_finds_its_place_in_the_world),
        RIG_TEST(the_hand_is_in_front_of_a_nearer_wall),
        RIG_TEST(each_cascade_holds_the_shadow),
        RIG_TEST(the_held_item_gives_the_light_of_its_file),
        RIG_TEST(noise_is_smooth_and_keeps_its_range),
        RIG_TEST(a_face_of_a_cube_map_array_can_be_drawn_to),
        RIG_TEST(a_cone_whose_angles_are_the_same_has_a_hard_edge),
        RIG_TEST(the_light_at_the_eyes_falls_at_night),
        RIG_TEST(light_and_colour_have_the_scales_of_frex),
        RIG_TEST(the_fog_ends_no_later_than_the_terrain),
        RIG_TEST(a_colour_for_the_first_attachment_alone_clears_them_all),
        RIG_TEST(a_pass_can_place_its_six_vertices_by_their_ids),
    };
    return RUN_RIG_TESTS(tests);
}
