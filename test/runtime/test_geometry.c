/* Geometry programs: attributes, textures, depth buffers, order and the stages beyond two. */
#include "test/runtime/rig.h"

#include <math.h>

#define FLOAT_0 DIRECTIVE("const int colortex0Format = RGBA32F;")
#define IS_DRAWN(kind) ((rig.drawn[FV_VIEW_CAMERA] >> (kind)) & 1)

/* Shows an expression of the vertex stage, as the quad's first corner has it. */
static void show_from_vertex(const char *head, const char *expression)
{
    rig_run(FILES({"shaders/gbuffers_basic.vsh",
                   scratch_text(VERSION "%s\nflat out vec4 value;\n"
                                        "void main() { gl_Position = ftransform(); value = %s; }",
                                head, expression)},
                  {"shaders/gbuffers_basic.fsh", VERSION FLOAT_0
                   "flat in vec4 value;\nout vec4 color;\nvoid main() { color = value; }"}));
}

#define assert_vertex_value(...) assert_pixel(0, 7, __VA_ARGS__)

TEST(terrain_attributes_reach_the_vertex_stage)
{
    struct rig_quad *quad = rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 0.5f, 0xFFFFFFFF);
    fv_quad_set_block(quad->corners, VEC3(0, 0, -1), 10042, true, 14);
    quad->corners[0].light[0] = 16;

    show_from_vertex("in vec2 mc_Entity, mc_midTexCoord;", "vec4(mc_Entity, mc_midTexCoord)");
    assert_vertex_value(10042, 1, 0.5, 0.5);
    show_from_vertex("in vec4 at_midBlock;", "at_midBlock");
    assert_vertex_value(32, 32, -32, 14);
    show_from_vertex("in vec4 at_tangent;", "at_tangent");
    assert_vertex_value(1, 0, 0, -1);
    show_from_vertex("", "vec4((gl_TextureMatrix[1] * gl_MultiTexCoord1).xy * 32.0, gl_Normal.yz)");
    assert_vertex_value(3, 31, 0, 1);
}

TEST(an_object_brings_its_offset_ids_and_tint)
{
    struct rig_quad *quad = rig_add_wall(FV_GEOMETRY_ENTITIES, 4, 0xFFFFFFFF);
    quad->object = (fv_object){
        .offset = {0, 0, 1}, .entity_color = {0, 0, 0, 0.5f}, .entity_id = 7, .item_id = 9};
    show_from_vertex("uniform int entityId, currentRenderedItemId;\nuniform vec4 entityColor;",
                     "vec4(gl_Vertex.z, entityId, currentRenderedItemId, entityColor.a)");
    assert_vertex_value(-3, 7, 9, 0.5);
}

TEST(the_render_stage_and_alpha_reference_follow_the_geometry)
{
    rig_add_wall(FV_GEOMETRY_BLOCK_ENTITIES, 4, 0xFFFFFFFF);
    show_from_vertex("uniform int renderStage;\nuniform float alphaTestRef;",
                     "vec4(renderStage == MC_RENDER_STAGE_BLOCK_ENTITIES, alphaTestRef, 0, 1)");
    assert_vertex_value(1, 0.1, 0, 1);
}

TEST(a_host_layout_unpacks_positions)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0xFFFFFFFF);
    rig.desc.terrain_layout = (fv_vertex_layout){.position_scale = 2,
                                                 .position_bias = 0.5f,
                                                 .glsl = "vec2 fv_uv() { return vec2(3.0, 4.0); }"};
    show_from_vertex("", "vec4(gl_Vertex.xz, gl_MultiTexCoord0.xy)");
    assert_vertex_value(-7.5, -7.5, 3, 4);
}

TEST(the_alpha_test_cuts_cutout_terrain_but_not_solid)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 8, 0x00FF0000);
    rig_add_wall(FV_GEOMETRY_TERRAIN_CUTOUT, 4, 0xFF000011);
    rig_run(FILES(WRITES("gbuffers_terrain", "0", "", "tint")));
    assert_picture(0, 1, 0, 0);

    rig_run(FILES(PROPERTIES("alphaTest.gbuffers_terrain=off"),
                  WRITES("gbuffers_terrain", "0", "", "tint")));
    assert_picture(1, 0, 0, 17.0 / 255);
}

TEST(cutout_terrain_with_blending_off_is_cut_at_a_tenth)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 8, 0x00FF0000);
    rig_add_wall(FV_GEOMETRY_TERRAIN_CUTOUT, 4, 0xFF000066);
    rig_add_wall(FV_GEOMETRY_TERRAIN_CUTOUT, 2, 0x0000FF11);
    rig_run(FILES(WRITES("gbuffers_terrain", "0", "", "tint")));
    assert_picture(0, 1, 0, 0);

    rig_run(FILES(PROPERTIES("blend.gbuffers_terrain=off"),
                  WRITES("gbuffers_terrain", "0", "", "tint")));
    assert_picture(1, 0, 0, 0.4);
}

TEST(the_three_depth_buffers_leave_out_translucents_and_the_hand)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 0.4f, 0xFFFFFFFF);
    rig_add_wall(FV_GEOMETRY_TERRAIN_TRANSLUCENT, 0.2f, 0xFFFFFF80);
    rig_add_quad(FV_GEOMETRY_HAND, VEC3(0, -1, -1), VEC3(1, 0, 0), VEC3(0, 2, 0), 0xFFFFFFFF);
    rig_run(FILES(FINAL(
        "uniform sampler2D depthtex0, depthtex1, depthtex2;",
        "vec4(texture(depthtex0, uv).r, texture(depthtex1, uv).r, texture(depthtex2, uv).r, 1)")));

    const double hand = (rig_depth_at(1) - 0.5) * 0.125 + 0.5;
    assert_pixel(1, 4, rig_depth_at(0.2f), rig_depth_at(0.4f), rig_depth_at(0.4f), 1);
    assert_pixel(6, 4, hand, hand, rig_depth_at(0.4f), 1);
}

TEST(the_centre_depth_moves_by_its_half_life)
{
    struct rig_quad *wall = rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 0.1f, 0xFFFFFFFF);
    rig_run(FILES(FINAL("uniform float centerDepthSmooth;\nconst float centerDepthHalflife = 0.5;",
                        "vec4(centerDepthSmooth, 0, 0, 0)")));
    assert_picture(rig_depth_at(0.1f));

    wall->geometry = FV_GEOMETRY_PLAYER;
    rig_frame();
    assert_picture((rig_depth_at(0.1f) + 1) / 2);
}

TEST(a_mesh_has_the_atlas_unless_it_brings_a_texture)
{
    const fv_texture atlas = {.color = rig_texture(0x33000000),
                              .normals = rig_texture(0x66000000),
                              .specular = 0,
                              .width = 64,
                              .height = 32};
    const fv_texture own = {.color = rig_texture(0x99000000),
                            .normals = 0,
                            .specular = rig_texture(0xCC000000),
                            .width = 8,
                            .height = 8};
    struct rig_quad *quad = rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0xFFFFFFFF);
    assert_true(fv_renderer_set_texture(rig.renderer, FV_TEXTURE_BLOCK_ATLAS, &atlas));

    rig_run(FILES(WRITES("gbuffers_terrain", "0",
                         FLOAT_0
                         "uniform sampler2D gtexture, normals, specular;\nuniform ivec2 atlasSize;",
                         "vec4(texture(gtexture, uv).r, texture(normals, uv).r, texture(specular, "
                         "uv).r, atlasSize.x)")));
    assert_picture(0.2, 0.4, 0, 64);

    quad->object.texture = &own;
    rig_frame();
    assert_picture(0.6, 127.0 / 255, 0.8, 0);
}

TEST(stand_ins_draw_the_plain_game)
{
    const fv_texture atlas = {.color = rig_texture(0xFFCCFFFF)};
    const fv_texture lightmap = {.color = rig_texture(0xFFFF66FF)};
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0x33FFFFFF);
    fv_renderer_set_texture(rig.renderer, FV_TEXTURE_BLOCK_ATLAS, &atlas);
    fv_renderer_set_texture(rig.renderer, FV_TEXTURE_LIGHTMAP, &lightmap);

    rig_run(FILES(SHOWS("colortex0")));
    const double clear = 1 - 4.06 / 1024; /* of the haze, which is black here */
    assert_picture(0.2 * clear, 0.8 * clear, 0.4 * clear, 1);
}

TEST(back_faces_are_culled_unless_the_pack_wants_them)
{
    rig_add_quad(FV_GEOMETRY_TERRAIN_SOLID, VEC3(-4, -4, -4), VEC3(0, 8, 0), VEC3(8, 0, 0),
                 0xFFFFFFFF);
    rig_run(FILES(WRITES("gbuffers_terrain", "0", "", "tint")));
    assert_picture(0, 0, 0, 1);

    rig_run(FILES(PROPERTIES("backFace.solid=true"), WRITES("gbuffers_terrain", "0", "", "tint")));
    assert_picture(1, 1, 1, 1);
}

TEST(rain_writes_depth_only_if_the_pack_says_so)
{
    rig_add_wall(FV_GEOMETRY_WEATHER, 0.1f, 0xFFFFFFFF);
    rig_run(FILES(SHOWS("depthtex0")));
    assert_picture(1, 0, 0, 1);

    rig_run(FILES(PROPERTIES("rain.depth=true"), SHOWS("depthtex0")));
    assert_picture(rig_depth_at(0.1f), 0, 0, 1);
}

#define NOTHING(name) WRITES(name, "0", "", "tint")

TEST(groups_run_in_their_order)
{
    rig_run(FILES(NOTHING("composite"), NOTHING("gbuffers_water"), NOTHING("deferred"),
                  NOTHING("gbuffers_hand"), NOTHING("gbuffers_entities"), NOTHING("prepare"),
                  NOTHING("shadowcomp"), NOTHING("shadow"), NOTHING("begin"), SHOWS("shadowtex0")));
    assert_string_equal(rig_passes(),
                        "begin shadow shadowcomp prepare gbuffers_entities gbuffers_hand "
                        "deferred gbuffers_water gbuffers_hand composite final ");
}

static const char *passes_with(const char *properties)
{
    rig_run(FILES({"shaders/shaders.properties", properties}, NOTHING("deferred"),
                  NOTHING("gbuffers_particles"), NOTHING("gbuffers_particles_translucent")));
    return rig_passes();
}

TEST(particles_are_drawn_where_their_ordering_says)
{
    assert_string_equal(passes_with("particles.ordering=before"),
                        "gbuffers_particles gbuffers_particles_translucent deferred ");
    assert_string_equal(passes_with("particles.ordering=mixed"),
                        "gbuffers_particles deferred gbuffers_particles_translucent ");
    assert_string_equal(passes_with("\n"),
                        "deferred gbuffers_particles gbuffers_particles_translucent ");
}

TEST(separate_entity_draws_wait_for_deferred)
{
    rig_run(FILES(NOTHING("deferred"), NOTHING("gbuffers_entities_translucent")));
    assert_string_equal(rig_passes(), "gbuffers_entities_translucent deferred ");

    rig_run(FILES(PROPERTIES("separateEntityDraws=true"), NOTHING("deferred"),
                  NOTHING("gbuffers_entities_translucent")));
    assert_string_equal(rig_passes(), "deferred gbuffers_entities_translucent ");
}

TEST(switches_take_geometry_out_of_the_frame)
{
    rig_run(FILES(
        PROPERTIES("sun=false\nclouds=off\nsky=false\nweather=false true\nskipAllRendering=true"),
        SHOWS("colortex0")));
    assert_false(IS_DRAWN(FV_GEOMETRY_SUN) || IS_DRAWN(FV_GEOMETRY_CLOUDS) ||
                 IS_DRAWN(FV_GEOMETRY_SKY) || IS_DRAWN(FV_GEOMETRY_WEATHER) ||
                 IS_DRAWN(FV_GEOMETRY_TERRAIN_SOLID));
    assert_true(IS_DRAWN(FV_GEOMETRY_MOON) && IS_DRAWN(FV_GEOMETRY_STARS));
}

#define SHOWS_VALUE VERSION "in vec4 value;\nvoid main() { gl_FragData[0] = value; }"

TEST(a_geometry_stage_runs_between_the_other_two)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0xCC6633FF);
    rig_run(FILES({"shaders/gbuffers_terrain.vsh", PLAIN_VERTEX},
                  {"shaders/gbuffers_terrain.gsh", VERSION
                   "layout(triangles) in;\nlayout(triangle_strip, max_vertices = 3) out;\n"
                   "in vec4 tint[];\nout vec4 value;\nvoid main() { for (int i = 0; i < 3; i++) {\n"
                   "gl_Position = gl_in[i].gl_Position; value = tint[i].bgra; EmitVertex(); } }"},
                  {"shaders/gbuffers_terrain.fsh", SHOWS_VALUE}));
    assert_picture(0.2, 0.4, 0.8, 1);
}

TEST(tessellation_stages_get_patches_of_three)
{
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0xFFFFFFFF);
    rig_run(FILES(PROPERTIES("iris.features.required=TESSELLATION_SHADERS"),
                  {"shaders/gbuffers_terrain.vsh", PLAIN_VERTEX},
                  {"shaders/gbuffers_terrain.tcs", VERSION
                   "layout(vertices = 3) out;\nvoid main() {\n"
                   "gl_out[gl_InvocationID].gl_Position = gl_in[gl_InvocationID].gl_Position;\n"
                   "gl_TessLevelOuter = float[](2, 2, 2, 2); gl_TessLevelInner = float[](2, 2); }"},
                  {"shaders/gbuffers_terrain.tes",
                   VERSION "layout(triangles) in;\nout vec4 value;\nvoid main() {\n"
                           "gl_Position = mat3x4(gl_in[0].gl_Position, gl_in[1].gl_Position, "
                           "gl_in[2].gl_Position) * gl_TessCoord;\n"
                           "value = vec4(gl_PatchVerticesIn, gl_TessLevelInner[0], 0, 5) / 5.0; }"},
                  {"shaders/gbuffers_terrain.fsh", SHOWS_VALUE}));
    assert_picture(0.6, 0.4, 0, 1);
}

#define ID_UNIFORMS "uniform int entityId, blockEntityId, currentRenderedItemId;"
#define IDS "vec4(entityId, blockEntityId, currentRenderedItemId, 1)"

TEST(mc_entity_is_zero_off_fluids_and_on_entities)
{
    struct rig_quad *quad = rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0xFFFFFFFF);
    fv_quad_set_block(quad->corners, VEC3(0, 0, -4), -1, false, 0);
    show_from_vertex("in vec4 mc_Entity;", "mc_Entity");
    assert_vertex_value(-1, 0, 0, 1);

    quad->geometry = FV_GEOMETRY_ENTITIES;
    rig_frame();
    assert_vertex_value(0, 0, 0, 1);
}

TEST(unlisted_ids_are_65535_on_entities_and_minus_one_on_terrain)
{
    struct rig_quad *quad = rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0xFFFFFFFF);
    show_from_vertex(ID_UNIFORMS, IDS);
    assert_vertex_value(0, -1, -1, 1);

    quad->geometry = FV_GEOMETRY_ENTITIES;
    quad->object = (fv_object){.entity_id = -1, .item_id = -1};
    rig_frame();
    assert_vertex_value(65535, 0, 65535, 1);
}

TEST(a_held_block_is_block_entity_one_and_zero_if_unlisted)
{
    rig_add_wall(FV_GEOMETRY_HAND, 4, 0xFFFFFFFF)->object =
        (fv_object){.item_id = -1, .item_is_block = true};
    show_from_vertex(ID_UNIFORMS, IDS);
    assert_vertex_value(0, 1, 0, 1);
}

TEST(the_sky_and_particles_have_constants_for_the_attributes_they_lack)
{
    struct rig_quad *quad = rig_add_wall(FV_GEOMETRY_SKY, 4, 0xFFFFFFFF);
    for (int i = 0; i < 4; i++) {
        memcpy(quad->corners[i].normal, (int8_t[4]){0, 127, 0}, 4);
        quad->corners[i].uv[0] = 0.25f;
    }
    show_from_vertex("", "vec4(gl_Normal.yz, gl_MultiTexCoord0.x, 1)");
    assert_vertex_value(0, 1, 0.5, 1);

    quad->geometry = FV_GEOMETRY_PARTICLES;
    rig_frame();
    assert_vertex_value(0, 1, 0.25, 1);
}

TEST(cutout_terrain_is_cut_at_a_half_and_water_just_above_zero)
{
    struct rig_quad *quad = rig_add_wall(FV_GEOMETRY_TERRAIN_CUTOUT, 4, 0xFFFFFFFF);
    show_from_vertex("uniform float alphaTestRef;", "vec4(1e4 * alphaTestRef, 0, 0, 1)");
    assert_vertex_value(5000, 0, 0, 1);

    quad->geometry = FV_GEOMETRY_TERRAIN_TRANSLUCENT;
    rig_frame();
    assert_vertex_value(1, 0, 0, 1);
}

TEST(the_texture_of_particles_is_an_atlas)
{
    const fv_texture sheet = {.color = rig_texture(0xFFFFFFFF), .width = 32, .height = 8};
    rig_add_wall(FV_GEOMETRY_PARTICLES, 4, 0xFFFFFFFF)->object.texture = &sheet;
    show_from_vertex("uniform ivec2 atlasSize;", "vec4(atlasSize, 0, 1)");
    assert_vertex_value(32, 8, 0, 1);
}

TEST(stand_ins_hide_the_edge_of_the_terrain_in_fog)
{
    /* The fog runs from 115.2 to 128 blocks. The pixel looks an eighth to the side. */
    rig.world.sky.fog_color[2] = 1;
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 121.6f / hypotf(1, 0.125f), 0xFF0000FF);
    rig_run(FILES(SHOWS("colortex0")));
    assert_picture(0.5, 0, 0.5, 1);
}

TEST(a_quad_whose_first_triangle_is_flat_has_the_tangent_of_its_second)
{
    fv_vertex quad[4] = {{.position = {0, 0, 0}, .uv = {0, 0}},
                         {.position = {0, 0, 0}, .uv = {0, 0}},
                         {.position = {1, 0, 0}, .uv = {0, 1}},
                         {.position = {0, 1, 0}, .uv = {1, 0}}};
    fv_quad_finish(quad);
    assert_memory_equal(quad[0].tangent, ((int8_t[]){0, 127, 0, 127}), 4);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(terrain_attributes_reach_the_vertex_stage),
        RIG_TEST(an_object_brings_its_offset_ids_and_tint),
        RIG_TEST(the_render_stage_and_alpha_reference_follow_the_geometry),
        RIG_TEST(a_host_layout_unpacks_positions),
        RIG_TEST(the_alpha_test_cuts_cutout_terrain_but_not_solid),
        RIG_TEST(cutout_terrain_with_blending_off_is_cut_at_a_tenth),
        RIG_TEST(the_three_depth_buffers_leave_out_translucents_and_the_hand),
        RIG_TEST(the_centre_depth_moves_by_its_half_life),
        RIG_TEST(a_mesh_has_the_atlas_unless_it_brings_a_texture),
        RIG_TEST(stand_ins_draw_the_plain_game),
        RIG_TEST(back_faces_are_culled_unless_the_pack_wants_them),
        RIG_TEST(rain_writes_depth_only_if_the_pack_says_so),
        RIG_TEST(groups_run_in_their_order),
        RIG_TEST(particles_are_drawn_where_their_ordering_says),
        RIG_TEST(separate_entity_draws_wait_for_deferred),
        RIG_TEST(switches_take_geometry_out_of_the_frame),
        RIG_TEST(a_geometry_stage_runs_between_the_other_two),
        RIG_TEST(tessellation_stages_get_patches_of_three),
        RIG_TEST(mc_entity_is_zero_off_fluids_and_on_entities),
        RIG_TEST(unlisted_ids_are_65535_on_entities_and_minus_one_on_terrain),
        RIG_TEST(a_held_block_is_block_entity_one_and_zero_if_unlisted),
        RIG_TEST(the_sky_and_particles_have_constants_for_the_attributes_they_lack),
        RIG_TEST(cutout_terrain_is_cut_at_a_half_and_water_just_above_zero),
        RIG_TEST(the_texture_of_particles_is_an_atlas),
        RIG_TEST(stand_ins_hide_the_edge_of_the_terrain_in_fog),
        RIG_TEST(a_quad_whose_first_triangle_is_flat_has_the_tangent_of_its_second),
    };
    return RUN_RIG_TESTS(tests);
}
