/* What the client draws besides terrain, as a pack sees it. */
#include "test/client/session.h"

#define VERSION "#version 430 compatibility\n"
#define SEEN "layout(std430, binding = 0) buffer Seen { int seen[]; };\n"
#define PLAIN_VERTEX VERSION "void main() { gl_Position = ftransform(); }\n"
#define WHITE_FRAGMENT VERSION "void main() { gl_FragData[0] = vec4(1.0); }\n"

/* A pack in which the vertex stage of `program` runs `statement`. Its picture is seen[0] to [2]. */
static const char *spy(const char *program, const char *statement)
{
    return scratch_folder(FILES(
        {"shaders/shaders.properties", "iris.features.required=SSBO\niris.features.optional=FADE_"
                                       "VARIABLE\nbufferObject.0=16\nshadow.enabled=true\n"},
        {"shaders/block.properties", "block.7=torch\n"},
        {"shaders/item.properties", "item.8=torch\n"},
        {"shaders/entity.properties", "entity.5=player\nentity.6=current_player\n"},
        {scratch_text("shaders/%s.vsh", program),
         scratch_text(VERSION SEEN "uniform int renderStage;\n"
                                   "void main() { gl_Position = ftransform(); %s }\n",
                      statement)},
        {scratch_text("shaders/%s.fsh", program), WHITE_FRAGMENT},
        {"shaders/final.vsh", PLAIN_VERTEX},
        {"shaders/final.fsh", VERSION SEEN
         "void main() { gl_FragColor = vec4(seen[0], seen[1], seen[2], 255) / 255.0; }\n"}));
}

static void assert_seen(const char *scene, const char *pack, const uint8_t expected[3])
{
    struct session session;
    session_start(&session, (struct client_desc){.scene = scene}, pack);
    client_view(session.client)->ticks = 12200;
    session_draw(&session, 0);
    assert_memory_equal(session.pixels, expected, 3);
    session_finish(&session);
}

TEST(a_held_block_has_its_block_id)
{
    assert_seen("night",
                spy("gbuffers_hand", "seen[0] = currentRenderedItemId; seen[1] = blockEntityId;"),
                (uint8_t[]){7, 1, 0});
}

TEST(the_players_own_shadow_is_that_of_the_current_player)
{
    assert_seen("day", spy("shadow", "if (entityId == 5 || entityId == 6) seen[0] = entityId;"),
                (uint8_t[]){6, 0, 0});
}

TEST(terrain_does_not_fade_in_the_shadow_map)
{
    assert_seen("day", spy("shadow", "seen[mc_chunkFade == -1.0 ? 0 : 1] = 1;"),
                (uint8_t[]){1, 0, 0});
}

TEST(the_sunset_and_the_void_are_not_drawn_in_water)
{
    const char *pack =
        spy("gbuffers_skybasic", "if (renderStage == MC_RENDER_STAGE_SUNSET) seen[0] = 1;"
                                 "if (renderStage == MC_RENDER_STAGE_VOID) seen[1] = 1;");
    assert_seen("cave", pack, (uint8_t[]){1, 1, 0});
    assert_seen("underwater", pack, (uint8_t[]){0, 0, 0});
}

TEST(clouds_reach_2048_blocks_within_the_far_plane)
{
    assert_seen("day",
                spy("gbuffers_clouds", "if (gl_Position.z < gl_Position.w)"
                                       "    atomicMax(seen[0], int(gl_Position.w / 500.0));"),
                (uint8_t[]){4, 0, 0});
}

static void draw_white(struct session *session, const char *scene, const char *properties)
{
    session_start(session, (struct client_desc){.scene = scene},
                  scratch_folder(FILES({"shaders/shaders.properties", properties},
                                       {"shaders/final.vsh", PLAIN_VERTEX},
                                       {"shaders/final.fsh", WHITE_FRAGMENT})));
    session_draw(session, 0);
    session_finish(session);
}

TEST(the_vignette_darkens_the_corners_only_in_the_dark)
{
    struct session session;
    draw_white(&session, "night", "vignette=true");
    assert_int_equal(session.pixels[HEIGHT / 2][WIDTH / 2][0], 255);
    assert_in_range(session.pixels[0][0][0], 40, 200);

    draw_white(&session, "day", "vignette=true");
    assert_int_equal(session.pixels[0][0][0], 255);
}

TEST(the_overlay_of_water_covers_a_tenth_if_the_pack_asks_for_it)
{
    struct session session;
    draw_white(&session, "underwater", "underwaterOverlay=true");
    assert_in_range(session.pixels[0][0][0], 229, 236);

    draw_white(&session, "underwater", "\n");
    assert_int_equal(session.pixels[0][0][0], 255);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_held_block_has_its_block_id),
        cmocka_unit_test(the_players_own_shadow_is_that_of_the_current_player),
        cmocka_unit_test(terrain_does_not_fade_in_the_shadow_map),
        cmocka_unit_test(the_sunset_and_the_void_are_not_drawn_in_water),
        cmocka_unit_test(clouds_reach_2048_blocks_within_the_far_plane),
        cmocka_unit_test(the_vignette_darkens_the_corners_only_in_the_dark),
        cmocka_unit_test(the_overlay_of_water_covers_a_tenth_if_the_pack_asks_for_it),
    };
    return cmocka_run_group_tests(tests, open_context, close_context);
}
