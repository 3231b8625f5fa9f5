#include "test/packparser/loaded.h"

static const char *targets_of(const struct program *program)
{
    const char *text = "";
    for (int i = 0; i < program->target_count; i++)
        text = scratch_text("%s%d ", text, program->targets[i]);
    return text;
}

static const char *fragment_errors(const char *name, const char *line)
{
    return errors_of(
        FILES({scratch_text("shaders/%s.vsh", name), VERTEX_TEXT},
              {scratch_text("shaders/%s.fsh", name), scratch_text(FRAGMENT_TEXT("%s"), line)}));
}

TEST(the_last_active_list_of_targets_wins)
{
    const struct program_table *table =
        clean_table(FILES(DRAWING("composite", "/* DRAWBUFFERS:01 */\n/* RENDERTARGETS: 31, 2 */\n"
                                               "#if 0\n/* DRAWBUFFERS:5 */\n#endif"),
                          DRAWING("deferred", "/* RENDERTARGETS: 4 */\n/*DRAWBUFFERS:7N3*/")));
    assert_string_equal(targets_of(table_program(table, "composite")), "31 2 ");
    assert_string_equal(targets_of(table_program(table, "deferred")), "7 -1 3 ");
    assert_true(table->colors[31].named && !table->colors[5].named);
}

TEST(without_a_list_the_written_outputs_are_the_targets)
{
    const char *text = "#version 120\nvoid main() { gl_FragData[0] = gl_FragData[2] = vec4(1.0); }";
    const struct program_table *table =
        clean_table(FILES({"shaders/composite.vsh", VERTEX_TEXT}, {"shaders/composite.fsh", text},
                          {"shaders/shadow.vsh", VERTEX_TEXT}, {"shaders/shadow.fsh", text}));
    assert_string_equal(targets_of(table_program(table, "composite")), "0 -1 2 ");
    assert_string_equal(targets_of(table_program(table, "shadow")), "0 ");
}

TEST(a_bad_list_fails_a_check_at_its_line)
{
    assert_contains(fragment_errors("composite", "/* DRAWBUFFERS:0,1 */"), "composite.fsh:2:");
    assert_contains(fragment_errors("composite", "/* DRAWBUFFERS:012345678 */"), "at most 8");
    assert_contains(fragment_errors("composite", "/* RENDERTARGETS: 0 1 */"), "between commas");
    assert_contains(fragment_errors("composite", "/* RENDERTARGETS: 32 */"), "no colortex32");
    assert_contains(fragment_errors("shadowcomp", "/* DRAWBUFFERS:8 */"), "no shadowcolor8");
}

TEST(a_list_that_the_game_would_not_see_warns)
{
    const struct loaded loaded = loaded_from(FILES(DRAWING("composite", "// DRAWBUFFERS:3")));
    assert_contains(loaded.problems, "[unseen-targets]");
    assert_string_equal(targets_of(table_program(loaded.table, "composite")), "0 ");
}

TEST(consts_configure_buffers_by_any_of_their_names)
{
    const struct program_table *table = clean_table(
        FILES(DRAWING("composite", "/*\nconst int gaux1Format = RGBA16F;\n"
                                   "const int shadowcolor1Format = R32UI;\n*/\n"
                                   "const bool colortex20Clear = false;\n"
                                   "const vec4 gcolorClearColor = vec4(0.5, 0, 1., .25f);\n"
                                   "const bool colortex3MipmapEnabled = true;")));
    assert_string_equal(table->colors[4].format->name, "RGBA16F");
    assert_string_equal(table->shadow.colors[1].format->name, "R32UI");
    assert_false(table->colors[20].clear || table->colors[0].clears_to_fog);
    assert_true(table->colors[0].clear_color[3] == 0.25f);
    assert_int_equal(table_program(table, "composite")->mipmapped, 1 << 3);
}

TEST(a_shadow_const_without_a_number_covers_every_buffer)
{
    const struct program_table *table = clean_table(FILES(DRAWING(
        "final", "const bool shadowHardwareFiltering = true;\n"
                 "const bool shadowHardwareFiltering0 = false;\n"
                 "const bool shadowtexNearest = true;\nconst int shadowMapResolution = 64;")));
    const struct shadow_depth *depths = table->shadow.depths;
    assert_true(!depths[0].hardware_filtering && depths[1].hardware_filtering);
    assert_true(depths[0].nearest && !depths[1].nearest);
    assert_int_equal(table->shadow.colors[1].extent.pixels[0], 64);
}

TEST(composite_has_the_last_word_even_after_final)
{
    const struct program_table *table =
        clean_table(FILES(DRAWING("final", "const float shadowDistance = 1.0;"),
                          DRAWING("composite", "const float shadowDistance = 2.0;"),
                          DRAWING("gbuffers_water", "const float shadowDistance = 3.0;")));
    assert_true(table->shadow.distance == 2);
}

TEST(declaring_gdepth_widens_colortex1_unless_it_has_a_format)
{
    const struct program_table *table =
        clean_table(FILES(DRAWING("final", "uniform sampler2D gdepth;")));
    assert_string_equal(table->colors[1].format->name, "RGBA32F");
    table = clean_table(FILES(
        DRAWING("final", "uniform sampler2D gdepth;\n/*\nconst int colortex1Format = RGBA8;\n*/")));
    assert_string_equal(table->colors[1].format->name, "RGBA8");
}

TEST(a_malformed_const_is_reported_at_its_line)
{
    const char *problems =
        fragment_errors("final", "/*\nconst int colortex0Format = RGBA16FF;\n"
                                 "const int colortex1Format = DEPTH24;\n"
                                 "const int colortex32Format = R8;\n*/\n"
                                 "const vec4 colortex2ClearColor = vec4(1.0, 0.0);\n"
                                 "const int shadowMapResolution = 999999;\n"
                                 "const int noiseTextureResolution = 0;");
    for (int line = 3; line <= 9; line += line == 5 ? 2 : 1)
        assert_contains(problems, scratch_text("final.fsh:%d:", line));
    assert_contains(problems, "did you mean 'RGBA16F'?");
}

TEST(a_const_that_iris_passes_over_warns_and_has_no_effect)
{
    const struct loaded loaded = loaded_from(
        FILES(DRAWING("final",
                      "const float shadowDistance = 2.0 * 64.0;\nconst int sunPathRotation = 5;"),
              COMPUTING("begin", "const int shadowMapResolution = 16;")));
    assert_non_null(loaded.table);
    assert_true(loaded.table->shadow.distance == 160 && loaded.table->shadow.resolution == 1024);
    assert_contains(loaded.problems, "only a number is read here");
    assert_contains(loaded.problems, "its type must be float");
    assert_contains(loaded.problems, "no fragment stage has this");
}

TEST(a_dispatch_is_fixed_or_follows_the_screen)
{
    const struct program_table *table = clean_table(
        FILES(COMPUTING("setup", "#define N 7\nconst ivec3 workGroups = ivec3(N, 2, 1);"),
              COMPUTING("begin", "const vec2 workGroupsRender = vec2(0.5, 1.0);"),
              COMPUTING("final", "")));
    const struct dispatch *fixed = &table_program(table, "setup")->dispatch;
    assert_true(fixed->kind == DISPATCH_FIXED && fixed->groups[0] == 7 && fixed->groups[1] == 2);
    assert_true(table_program(table, "begin")->dispatch.scale[0] == 0.5f);
    assert_true(table->groups[GROUP_FINAL].passes.items[0].computes.items[0]->dispatch.scale[1] ==
                1);
}

TEST(more_work_groups_than_cards_allow_are_a_warning_and_billions_an_error)
{
    const struct loaded loaded =
        loaded_from(FILES(COMPUTING("begin", "const ivec3 workGroups = ivec3(1, 65536, 1);")));
    assert_contains(loaded.problems, "[last-work-group]");
    assert_int_equal(table_program(loaded.table, "begin")->dispatch.groups[1], 65536);
    assert_contains(
        errors_of(FILES(COMPUTING("begin", "const ivec3 workGroups = ivec3(70000, 70000, 1);"))),
        "[size-limit]");
}

TEST(the_later_of_a_shadow_distance_and_a_field_of_view_counts)
{
    assert_true(
        loaded_from(
            FILES(DRAWING("composite",
                          "const float shadowMapFov = 90.0;\nconst float shadowDistance = 64.0;")))
            .table->shadow.fov == 0);
    assert_true(
        loaded_from(
            FILES(DRAWING("composite",
                          "const float shadowDistance = 64.0;\nconst float shadowMapFov = 90.0;")))
            .table->shadow.fov == 90);
}

TEST(the_noise_has_the_limit_of_an_image)
{
    assert_contains(fragment_errors("final", "const int noiseTextureResolution = 8193;"),
                    "[pack-limit]");
}

static const char *forgiven_targets(const char *name, fv_severity in_check, const char *list)
{
    const struct program_table *table =
        forgiven_table("bad-targets", in_check,
                       FILES({scratch_text("shaders/%s.fsh", name),
                              scratch_text(FRAGMENT_TEXT("/* %s */"), list)}));
    return targets_of(table_program(table, name));
}

TEST(a_bad_list_is_read_as_far_as_it_makes_sense)
{
    assert_string_equal(forgiven_targets("composite", FV_ERROR, "DRAWBUFFERS:34 Normals"), "3 4 ");
    assert_string_equal(forgiven_targets("composite", FV_ERROR, "DRAWBUFFERS:3, 4"), "3 4 ");
    assert_string_equal(forgiven_targets("composite", FV_ERROR, "RENDERTARGETS: 40 12"), "-1 12 ");
    assert_string_equal(forgiven_targets("composite", FV_ERROR, "DRAWBUFFERS:"), "0 ");
    assert_string_equal(forgiven_targets("composite", FV_ERROR, "DRAWBUFFERS:876543210"),
                        "8 7 6 5 4 3 2 1 ");
}

TEST(shadow_geometry_that_names_a_missing_buffer_draws_to_the_first_two)
{
    assert_string_equal(forgiven_targets("shadow", FV_WARNING, "DRAWBUFFERS:9"), "0 1 ");
    const struct program_table *table = forgiven_table(
        "undeclared-feature", FV_WARNING, FILES(DRAWING("shadow", "/* DRAWBUFFERS:024 */")));
    assert_string_equal(targets_of(table_program(table, "shadow")), "0 1 ");
}

TEST(geometry_with_an_empty_list_draws_to_depth_alone)
{
    const struct program_table *table = clean_table(FILES(DRAWING("shadow", "/* DRAWBUFFERS: */")));
    assert_int_equal(table_program(table, "shadow")->target_count, 0);
}

TEST(a_malformed_const_keeps_the_default)
{
    const struct program_table *table = forgiven_table(
        "bad-constant", FV_WARNING,
        FILES(DRAWING("final", "/*\nconst int colortex4Format = RGB8F;\n"
                               "const int shadowMapResolution = 64.0;\n*/\n"
                               "const vec4 colortex2ClearColor = vec4(1, 2, 3, 4, 5);")));
    assert_string_equal(table->colors[4].format->name, "RGBA");
    assert_int_equal(table->shadow.resolution, 1024);
    assert_true(table->colors[2].clear_color[3] == 4);

    table = forgiven_table("bad-constant", FV_ERROR,
                           FILES(DRAWING("final", "const vec4 colortex2ClearColor = vec4(1.0);")));
    assert_true(table->colors[2].clear_color[0] == 0);
}

TEST(old_comments_count_unless_a_const_says_otherwise)
{
    const struct file *files = FILES(DRAWING(
        "composite",
        "const float drynessHalflife = 7.0;\n/* DRAWBUFFERS:3 */\n/* SHADOWRES:512 */\n// "
        "SHADOWHPL:30\n"
        "/*SHADOWFOV:25.0*/ /* WETNESSHL: 5.0 */ /* DRYNESSHL:6.0 */ /* GAUX4FORMAT:RGB16 */\n"
        "// SHADOWRES: was once larger"));
    const struct program_table *table = clean_table(files);
    assert_int_equal(table->shadow.resolution, 512);
    assert_true(table->shadow.distance == 30 && table->shadow.fov == 25);
    assert_true(table->switches.wetness_half_life == 5 && table->switches.dryness_half_life == 7);
    assert_string_equal(table->colors[7].format->name, "RGB16");
    assert_string_equal(targets_of(table_program(table, "composite")), "3 ");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(the_later_of_a_shadow_distance_and_a_field_of_view_counts),
        cmocka_unit_test(the_noise_has_the_limit_of_an_image),
        cmocka_unit_test(the_last_active_list_of_targets_wins),
        cmocka_unit_test(without_a_list_the_written_outputs_are_the_targets),
        cmocka_unit_test(a_bad_list_fails_a_check_at_its_line),
        cmocka_unit_test(a_list_that_the_game_would_not_see_warns),
        cmocka_unit_test(consts_configure_buffers_by_any_of_their_names),
        cmocka_unit_test(a_shadow_const_without_a_number_covers_every_buffer),
        cmocka_unit_test(composite_has_the_last_word_even_after_final),
        cmocka_unit_test(declaring_gdepth_widens_colortex1_unless_it_has_a_format),
        cmocka_unit_test(a_malformed_const_is_reported_at_its_line),
        cmocka_unit_test(a_const_that_iris_passes_over_warns_and_has_no_effect),
        cmocka_unit_test(a_dispatch_is_fixed_or_follows_the_screen),
        cmocka_unit_test(more_work_groups_than_cards_allow_are_a_warning_and_billions_an_error),
        cmocka_unit_test(a_bad_list_is_read_as_far_as_it_makes_sense),
        cmocka_unit_test(shadow_geometry_that_names_a_missing_buffer_draws_to_the_first_two),
        cmocka_unit_test(geometry_with_an_empty_list_draws_to_depth_alone),
        cmocka_unit_test(a_malformed_const_keeps_the_default),
        cmocka_unit_test(old_comments_count_unless_a_const_says_otherwise),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
