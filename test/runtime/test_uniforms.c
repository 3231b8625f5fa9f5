/* Built-in, custom and host uniforms, as a program sees them. */
#include "test/runtime/rig.h"

static void load_showing(const char *head, const char *expression)
{
    rig_load(FILES(
        {"shaders/final.vsh", PLAIN_VERTEX},
        {"shaders/final.fsh",
         scratch_text(VERSION "%s\nvoid main() { gl_FragColor = vec4(%s); }", head, expression)}));
}

static void show(const char *head, const char *expression)
{
    load_showing(head, expression);
    rig_frame();
}

TEST(the_sun_is_overhead_at_noon_and_tilts_with_its_path)
{
    show("uniform vec3 sunPosition; uniform float sunAngle;", "sunPosition, sunAngle");
    assert_picture(0, 100, 0, 0.25);

    show("uniform vec3 sunPosition;\nconst float sunPathRotation = -30.0;", "sunPosition, 0");
    assert_picture(0, 86.6025, 50, 0);
}

TEST(at_night_the_light_is_the_moon)
{
    rig.world.time.ticks = 3 * 24000 + 18000;
    show("uniform vec3 shadowLightPosition; uniform float sunAngle, shadowAngle; uniform int "
         "moonPhase;",
         "shadowLightPosition.y, sunAngle, shadowAngle, moonPhase");
    assert_picture(100, 0.75, 0.25, 3);
}

TEST(the_nethers_sky_stands_still_while_its_clock_runs)
{
    rig.desc.dimension = "minecraft:the_nether";
    show("uniform float sunAngle, ambientLight; uniform int worldTime; uniform bool hasCeiling;",
         "sunAngle, worldTime, ambientLight, hasCeiling");
    assert_picture(0.25, 6000, 0.1, 1);

    rig.world.time.ticks = 3 * 24000 + 18000;
    show("uniform vec3 sunPosition, moonPosition; uniform int moonPhase;",
         "sunPosition.y, moonPosition.y, moonPhase, 0");
    assert_picture(100, 100, 0, 0);
}

TEST(the_shadow_view_snaps_to_its_interval)
{
    /* At noon the shadow's x is the world's x: 5.5 mod 2, less half an interval. */
    rig.world.camera.position[0] = 5.5;
    show("uniform mat4 shadowModelView, shadowProjection;\nconst float shadowDistance = 32.0;",
         "shadowModelView[3].x, 1.0 / shadowProjection[0].x, -2.0 / shadowProjection[2].z, 0");
    assert_picture(0.5, 32, 256.05, 0);
}

TEST(counters_advance_with_each_frame)
{
    show("uniform int frameCounter; uniform float frameTime, frameTimeCounter, aspectRatio;",
         "frameCounter, frameTime, frameTimeCounter, aspectRatio");
    rig_resize(16, 8);
    rig_frame();
    rig_frame();
    assert_picture(2, 0.05, 0.15, 2);
}

TEST(the_previous_position_starts_at_the_origin)
{
    rig.world.camera.position[0] = -3.25;
    show("uniform vec3 cameraPosition, previousCameraPosition, cameraPositionFract; uniform ivec3 "
         "cameraPositionInt;",
         "cameraPosition.x, previousCameraPosition.x, cameraPositionInt.x, cameraPositionFract.x");
    assert_picture(-3.25, 0, -4, 0.75);

    rig.world.camera.position[0] = 2;
    rig_frame();
    assert_picture(2, -3.25, 2, 0);
}

TEST(far_from_the_origin_both_positions_shift_alike)
{
    rig.world.camera.position[2] = 29999;
    show("uniform vec3 cameraPosition, previousCameraPosition; uniform ivec3 cameraPositionInt;",
         "cameraPosition.z, previousCameraPosition.z, cameraPositionInt.z, 0");
    rig.world.camera.position[2] = 30002;
    rig_frame();
    assert_picture(2, -1, 30002, 0);
}

TEST(the_previous_view_is_the_last_frames)
{
    show("uniform mat4 gbufferModelViewInverse, gbufferPreviousModelView; uniform float near, far;",
         "gbufferModelViewInverse[3].y, gbufferPreviousModelView[3].y, near, far");
    rig.world.camera.view[13] = 0.5f;
    rig_frame();
    assert_picture(-0.5, 0, 0.05, 128);
}

TEST(smoothed_values_move_half_way_in_a_half_life)
{
    show("uniform float wetness; uniform ivec2 eyeBrightness, eyeBrightnessSmooth;\n"
         "const float wetnessHalflife = 10.0;\nconst float eyeBrightnessHalflife = 5.0;",
         "wetness, eyeBrightness.y, eyeBrightnessSmooth.y, 0");
    rig.world.sky.rain = 1;
    rig.world.player.eye_light[1] = 15;
    rig.world.time.frame_seconds = 1;
    rig_frame();
    assert_picture(0.5, 240, 180, 0);
}

TEST(the_player_is_in_creative_mode_until_given_health)
{
    rig.world.player =
        (fv_player){.flags = FV_PLAYER_SNEAKING, .medium = FV_MEDIUM_LAVA, .held_light = {3, 9}};
    show("uniform float currentPlayerHealth; uniform bool is_sneaking; uniform int isEyeInWater, "
         "heldBlockLightValue;",
         "currentPlayerHealth, is_sneaking, isEyeInWater, heldBlockLightValue");
    assert_picture(-1, 1, 2, 9);

    rig.world.player = (fv_player){.health = 5, .max_health = 20};
    rig_frame();
    assert_picture(0.25, 0, 0, 0);
}

TEST(the_calendar_follows_the_local_clock)
{
    rig.world.time.local_clock = 951827696; /* 29 February 2000, 12:34:56 */
    show("uniform ivec3 currentDate, currentTime;", "currentDate, currentTime.y");
    assert_picture(2000, 2, 29, 34);
}

TEST(fixed_function_fog_has_the_worlds_values)
{
    rig.world.sky = (fv_sky){.fog_color = {0, 0.5f, 0}, .fog_start = 10, .fog_end = 14};
    show("uniform int fogMode;", "gl_Fog.color.g, gl_Fog.start, gl_Fog.scale, fogMode");
    assert_picture(0.5, 10, 0.25, 9729);
}

TEST(custom_uniforms_read_built_in_and_host_ones)
{
    rig.desc.uniforms = &(fv_uniform){.name = "hostWind", .type = FV_VEC2};
    rig.desc.uniform_count = 1;
    rig.world.biome.name = "minecraft:desert";
    rig_load(FILES(
        PROPERTIES("uniform.vec2.mixed=vec2(half * hostWind.y, if(biome == BIOME_DESERT, 7, 0))\n"
                   "variable.float.half=viewWidth / 2"),
        FINAL("uniform vec2 mixed, hostWind;", "vec4(mixed, hostWind)")));
    assert_true(fv_renderer_set_uniform(rig.renderer, 0, (float[]){2, 3}));
    rig_frame();
    assert_picture(12, 7, 2, 3);
}

TEST(an_unknown_uniform_keeps_its_initialiser)
{
    show("uniform float mystery = 3.0; uniform float other;", "mystery, other, 0, 0");
    assert_picture(3, 0, 0, 0);
}

#define FOG_UNIFORMS "uniform float fogStart, fogEnd; uniform int fogShape;"

TEST(the_fog_of_the_air_does_not_follow_the_render_distance)
{
    show(FOG_UNIFORMS, "fogStart, fogEnd, gl_Fog.end, fogShape");
    assert_picture(0, 1024, 1024, 1);

    rig.desc.dimension = "minecraft:the_nether";
    show(FOG_UNIFORMS, "fogStart, fogEnd, gl_Fog.start, fogShape");
    assert_picture(10, 96, 10, 1);
}

TEST(rain_draws_the_fog_in_under_the_open_sky)
{
    rig.world.sky.rain = 1;
    rig.world.biome.precipitation = 1;
    show(FOG_UNIFORMS, "fogStart, fogEnd, 0, 0");
    assert_picture(0, 1024, 0, 0);

    rig.world.player.eye_light[1] = 15;
    rig_frame();
    assert_picture(-160, 768, 0, 0);
}

TEST(the_end_has_sky_light_and_a_place_for_its_flash)
{
    rig.desc.dimension = "minecraft:the_end";
    show("uniform bool hasSkylight; uniform float ambientLight, cloudHeight;\n"
         "uniform vec3 endFlashPosition;",
         "hasSkylight, ambientLight, length(endFlashPosition), cloudHeight");
    assert_picture(1, 0.25, 100, 192.33);
}

TEST(feet_are_in_water_only_while_the_eyes_are_not)
{
    rig.world.player.flags = FV_PLAYER_FEET_IN_WATER;
    show("uniform bool feetInWater, is_in_water;", "feetInWater, is_in_water, 0, 0");
    assert_picture(1, 1, 0, 0);

    rig.world.player.medium = FV_MEDIUM_WATER;
    rig_frame();
    assert_picture(0, 1, 0, 0);
}

TEST(a_pack_may_declare_a_name_that_only_optifine_has)
{
    rig_run(FILES(PROPERTIES("uniform.float.soaked=is_wet * 2\n"
                             "variable.float.is_wet=0.25\n"
                             "uniform.bool.is_alive=false\n"
                             "uniform.float.is_in_water=0.75"),
                  FINAL("uniform float soaked, is_in_water; uniform bool is_alive;",
                        "vec4(soaked, is_alive, is_in_water, 1)")));
    assert_picture(0.5, 0, 0.75, 1);
}

TEST(expressions_have_the_variables_of_optifine)
{
    rig_run(FILES(PROPERTIES("uniform.vec4.state=vec4(if(is_alive, 1, 0), if(is_wet, 1, 0), "
                             "if(is_riding, 1, 0), if(is_child || is_glowing || is_ridden || "
                             "is_in_lava, 1, 0))"),
                  FINAL("uniform vec4 state, colorModulator;", "state * colorModulator")));
    assert_picture(1, 0, 0, 0);

    rig.world.sky.rain = 1;
    rig.world.biome.precipitation = 1;
    rig.world.player =
        (fv_player){.flags = FV_PLAYER_RIDING, .max_health = 20, .eye_light = {0, 15}};
    rig_frame();
    assert_picture(0, 1, 1, 0);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(the_sun_is_overhead_at_noon_and_tilts_with_its_path),
        RIG_TEST(at_night_the_light_is_the_moon),
        RIG_TEST(the_nethers_sky_stands_still_while_its_clock_runs),
        RIG_TEST(the_shadow_view_snaps_to_its_interval),
        RIG_TEST(counters_advance_with_each_frame),
        RIG_TEST(the_previous_position_starts_at_the_origin),
        RIG_TEST(far_from_the_origin_both_positions_shift_alike),
        RIG_TEST(the_previous_view_is_the_last_frames),
        RIG_TEST(smoothed_values_move_half_way_in_a_half_life),
        RIG_TEST(the_player_is_in_creative_mode_until_given_health),
        RIG_TEST(the_calendar_follows_the_local_clock),
        RIG_TEST(fixed_function_fog_has_the_worlds_values),
        RIG_TEST(custom_uniforms_read_built_in_and_host_ones),
        RIG_TEST(an_unknown_uniform_keeps_its_initialiser),
        RIG_TEST(the_fog_of_the_air_does_not_follow_the_render_distance),
        RIG_TEST(rain_draws_the_fog_in_under_the_open_sky),
        RIG_TEST(the_end_has_sky_light_and_a_place_for_its_flash),
        RIG_TEST(feet_are_in_water_only_while_the_eyes_are_not),
        RIG_TEST(a_pack_may_declare_a_name_that_only_optifine_has),
        RIG_TEST(expressions_have_the_variables_of_optifine),
    };
    return RUN_RIG_TESTS(tests);
}
