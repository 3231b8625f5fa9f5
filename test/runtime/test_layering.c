/* Depth peeling and the depth pre-pass. */
#include "test/runtime/rig.h"

#define FLOAT_0 DIRECTIVE("const int colortex0Format = RGBA32F;")
#define WATER WRITES("gbuffers_water", "0", FLOAT_0, "vec4(tint.rgb, 0.5)")

/* Red leans away to the right and blue to the left; green stands between, 4 ahead. All three cross
 * in the middle. */
static void add_crossing_quad(int which)
{
    static const uint32_t COLORS[] = {0xFF0000FF, 0x00FF00FF, 0x0000FFFF};
    const float lean = (float)(1 - which) * 3;
    rig_add_quad(FV_GEOMETRY_TERRAIN_TRANSLUCENT, VEC3(-12, -12, -4 + lean), VEC3(24, 0, -2 * lean),
                 VEC3(0, 24, 0), COLORS[which]);
}

static void add_crossing_quads(const int order[3])
{
    rig.quad_count = 0;
    for (int i = 0; i < 3; i++)
        add_crossing_quad(order[i]);
}

TEST(three_crossing_quads_blend_far_to_near_in_all_six_orders)
{
    static const int ORDERS[6][3] = {{0, 1, 2}, {0, 2, 1}, {1, 0, 2},
                                     {1, 2, 0}, {2, 0, 1}, {2, 1, 0}};
    rig.desc.peel_layers = 3;
    rig_load(FILES(WATER));

    for (int i = 0; i < 6; i++) {
        add_crossing_quads(ORDERS[i]);
        rig_frame();
        assert_pixel(1, 4, 0.5, 0.25, 0.125, 1);
        assert_pixel(6, 4, 0.125, 0.25, 0.5, 1);
    }
}

TEST(what_is_left_after_the_last_layer_still_goes_on_top)
{
    rig.desc.peel_layers = 1;
    add_crossing_quads((int[]){0, 1, 2});
    rig_run(FILES(WATER));

    /* On the left blue is peeled, and then red and green follow in the host's order. */
    assert_pixel(1, 4, 0.25, 0.5, 0.125, 1);
    assert_pixel(6, 4, 0.125, 0.25, 0.5, 1);
}

TEST(peeling_keeps_the_packs_blend_mode_its_discards_and_the_opaque_depth)
{
    rig.desc.peel_layers = 4;
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 0.4f, 0x000000FF);
    rig_add_wall(FV_GEOMETRY_TERRAIN_TRANSLUCENT, 0.1f, 0xFF000000);
    rig_add_wall(FV_GEOMETRY_TERRAIN_TRANSLUCENT, 0.2f, 0x333333FF);
    rig_add_wall(FV_GEOMETRY_TERRAIN_TRANSLUCENT, 0.3f, 0x666666FF);
    rig_add_wall(FV_GEOMETRY_TERRAIN_TRANSLUCENT, 0.5f, 0xFFFFFFFF);
    rig_run(FILES(PROPERTIES("blend.gbuffers_water=ONE SRC_COLOR ONE ZERO"),
                  PROGRAM("gbuffers_water", "/* DRAWBUFFERS:0 */\n" FLOAT_0,
                          "if (tint.a == 0.0) discard; gl_FragData[0] = tint;"),
                  FINAL("uniform sampler2D colortex0, depthtex0, depthtex1;",
                        "vec4(texture(colortex0, uv).r, texture(depthtex0, uv).r, "
                        "texture(depthtex1, uv).r, 1)")));
    assert_picture(0.2 + 0.4 * 0.2, rig_depth_at(0.2f), rig_depth_at(0.4f), 1);
}

TEST(a_program_that_writes_its_depth_is_peeled_by_that_depth)
{
    rig.desc.peel_layers = 2;
    rig_add_wall(FV_GEOMETRY_TERRAIN_TRANSLUCENT, 2, 0x00FF00FF);
    rig_add_wall(FV_GEOMETRY_TERRAIN_TRANSLUCENT, 1, 0xFF0000FF);
    rig_run(FILES(PROGRAM(
        "gbuffers_water", "/* DRAWBUFFERS:0 */\n" FLOAT_0,
        "gl_FragDepth = tint.r > 0.5 ? 0.75 : 0.25; gl_FragData[0] = vec4(tint.rgb, 0.5);")));
    assert_picture(0.25, 0.5, 0, 1);
}

static int times_due(fv_geometry kind)
{
    int count = 0;
    fv_draw draw;
    assert_true(fv_frame_begin(rig.renderer, &rig.world));
    while (fv_frame_next(rig.renderer, &draw)) {
        if (draw.geometry == kind)
            assert_int_equal(draw.repetition, count++);
        rig_draw_quads(&draw);
    }
    return count;
}

TEST(the_prepass_has_the_packs_vertex_stage_and_discards)
{
    rig.desc.depth_prepass = true;
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 8, 0x00FF00FF);
    rig_add_wall(FV_GEOMETRY_TERRAIN_CUTOUT, 4, 0xFF0000FF);
    rig_load(FILES(
        {"shaders/gbuffers_terrain.vsh",
         VERSION "out vec4 tint;\nvoid main() { tint = gl_Color; gl_Position = ftransform();\n"
                 "gl_Position.y += tint.r * gl_Position.w; }"},
        {"shaders/gbuffers_terrain.fsh", VERSION
         "in vec4 tint;\nvoid main() { gl_FragData[0] = vec4(tint.rgb, gl_FragCoord.x < 4.0); }"}));

    assert_int_equal(times_due(FV_GEOMETRY_TERRAIN_CUTOUT), 2);
    assert_pixel(1, 6, 1, 0, 0, 1);
    assert_pixel(1, 1, 0, 1, 0, 1);
    assert_pixel(6, 6, 0, 1, 0, 0);
}

TEST(terrain_that_blends_gets_no_prepass)
{
    rig.desc.depth_prepass = true;
    rig_load(FILES(PROPERTIES("blend.gbuffers_terrain=ONE ONE ONE ONE"),
                   WRITES("gbuffers_terrain", "0", "", "tint")));
    assert_int_equal(times_due(FV_GEOMETRY_TERRAIN_SOLID), 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(three_crossing_quads_blend_far_to_near_in_all_six_orders),
        RIG_TEST(what_is_left_after_the_last_layer_still_goes_on_top),
        RIG_TEST(peeling_keeps_the_packs_blend_mode_its_discards_and_the_opaque_depth),
        RIG_TEST(a_program_that_writes_its_depth_is_peeled_by_that_depth),
        RIG_TEST(the_prepass_has_the_packs_vertex_stage_and_discards),
        RIG_TEST(terrain_that_blends_gets_no_prepass),
    };
    return RUN_RIG_TESTS(tests);
}
