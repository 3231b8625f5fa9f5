#include "client/scene/atmosphere.h"
#include "test/support/testing.h"

#define CLOSE 0.002f

static const struct conditions NOON = {.render_distance = 128};
static const struct conditions MIDNIGHT = {.sky_angle = 0.5f, .render_distance = 128};

static int lightmap_at(const struct conditions *conditions, int block, int sky, int channel)
{
    struct bitmap lightmap;
    assert_true(bitmap_create(&lightmap, LIGHTMAP_SIZE, LIGHTMAP_SIZE));
    paint_lightmap(conditions, &lightmap);
    int value = bitmap_at(&lightmap, block, sky)[channel];
    bitmap_free(&lightmap);
    return value;
}

TEST(the_sky_is_the_biomes_at_noon_and_black_at_midnight)
{
    assert_float_equal(sky_and_fog(&NOON).color[0], 0x78 / 255.0f, CLOSE);
    assert_float_equal(sky_and_fog(&MIDNIGHT).color[2], 0, CLOSE);
    assert_float_equal(star_brightness(&NOON), 0, CLOSE);
    assert_float_equal(star_brightness(&MIDNIGHT), 0.5f, CLOSE);
}

TEST(the_fog_has_the_games_range_and_takes_after_the_sky)
{
    fv_sky sky = sky_and_fog(&NOON);
    assert_true(sky.fog_start == 0 && sky.fog_end == 0);

    /* The fourth root of 0.25 + 0.75 * 8 / 32 is 0.8133. */
    assert_float_equal(sky.fog_color[0], (0x78 + 0.8133f * (0xC0 - 0x78)) / 255, CLOSE);
}

TEST(fog_glows_only_towards_the_setting_sun)
{
    struct conditions dusk = {.sky_angle = 0.25f, .look_east = -1, .render_distance = 512};
    assert_float_equal(sky_and_fog(&dusk).fog_color[0], 0.85f, CLOSE);
    dusk.look_east = 1;
    assert_float_equal(sky_and_fog(&dusk).fog_color[0], 0.53f * 0xC0 / 255, CLOSE);
}

TEST(water_has_thick_fog)
{
    fv_sky water =
        sky_and_fog(&(struct conditions){.medium = FV_MEDIUM_WATER, .render_distance = 128});
    assert_float_equal(water.fog_start, -8, CLOSE);
    assert_int_equal(water.fog_mode, FV_FOG_EXP2);
}

TEST(the_lightmap_follows_the_games_formula)
{
    /* Darkness is 0.03, then 0.0724 after gamma, then 0.0995 after the last lift towards grey. */
    assert_int_equal(lightmap_at(&NOON, 0, 0, 0), 25);
    assert_int_equal(lightmap_at(&NOON, 0, 15, 1), 251);
    assert_true(lightmap_at(&MIDNIGHT, 0, 15, 2) > lightmap_at(&MIDNIGHT, 0, 15, 0));
    assert_true(lightmap_at(&MIDNIGHT, 9, 0, 0) > lightmap_at(&MIDNIGHT, 9, 0, 2));

    /* In the End it starts from 0.28 of green: 0.5285 after gamma, and 0.5374 in the end. */
    assert_int_equal(lightmap_at(&(struct conditions){.realm = REALM_END}, 0, 0, 1), 137);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_sky_is_the_biomes_at_noon_and_black_at_midnight),
        cmocka_unit_test(the_fog_has_the_games_range_and_takes_after_the_sky),
        cmocka_unit_test(fog_glows_only_towards_the_setting_sun),
        cmocka_unit_test(water_has_thick_fog),
        cmocka_unit_test(the_lightmap_follows_the_games_formula),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
