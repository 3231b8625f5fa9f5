#include "test/packparser/loaded.h"

static const char *drawn_with(const struct program_table *table, size_t view, fv_geometry kind)
{
    return table->geometry[view][kind]->name;
}

TEST(passes_run_by_number_with_their_compute_programs_first)
{
    const struct program_table *table = clean_table(
        FILES(DRAWING("composite10", ""), DRAWING("composite2", ""), COMPUTING("composite2_b", ""),
              COMPUTING("composite2_a", ""), COMPUTING("composite", ""), DRAWING("composite99", ""),
              DRAWING("composite100", ""), DRAWING("composite0", ""), COMPUTING("shadow", "")));
    assert_string_equal(table_program_names(table, GROUP_COMPOSITE),
                        "composite composite2_a composite2_b composite2 composite10 composite99 ");
    const struct pass *passes = table->groups[GROUP_COMPOSITE].passes.items;
    assert_true(!passes[0].screen && passes[1].screen && passes[1].computes.count == 2);
    assert_int_equal(table->groups[GROUP_SHADOW].passes.count, 1);
}

TEST(a_compute_program_beside_a_drawing_one_has_a_name_of_its_own)
{
    const struct program_table *table =
        clean_table(FILES(DRAWING("composite", ""), COMPUTING("composite", "")));
    assert_string_equal(table_program_names(table, GROUP_COMPOSITE),
                        "composite.compute composite ");
}

TEST(a_gap_in_the_letters_warns_but_runs)
{
    const struct loaded loaded = loaded_from(FILES(COMPUTING("deferred_z", "")));
    assert_contains(loaded.problems, "Iris stops at such a gap");
    assert_string_equal(table_program_names(loaded.table, GROUP_DEFERRED), "deferred_z ");
}

TEST(geometry_falls_back_along_its_chain_past_disabled_programs)
{
    const struct program_table *table = clean_table(
        FILES(DRAWING("gbuffers_textured", ""), DRAWING("gbuffers_terrain", ""),
              DRAWING("gbuffers_water", ""), DRAWING("shadow", ""), DRAWING("shadow_water", ""),
              PROPERTIES("program.gbuffers_water.enabled=false")));
    assert_string_equal(drawn_with(table, FV_VIEW_CAMERA, FV_GEOMETRY_TERRAIN_TRANSLUCENT),
                        "gbuffers_terrain");
    assert_string_equal(drawn_with(table, FV_VIEW_CAMERA, FV_GEOMETRY_HAND), "gbuffers_textured");
    assert_string_equal(drawn_with(table, FV_VIEW_SHADOW, FV_GEOMETRY_TERRAIN_TRANSLUCENT),
                        "shadow_water");
    assert_string_equal(drawn_with(table, FV_VIEW_SHADOW, FV_GEOMETRY_LIGHTNING), "shadow");
    assert_null(table->geometry[FV_VIEW_SHADOW][FV_GEOMETRY_SKY]);
}

TEST(built_in_programs_stand_in_for_a_missing_chain_and_for_final)
{
    const struct program_table *table = clean_table(FILES(PROPERTIES("\n")));
    assert_true(table->geometry[FV_VIEW_CAMERA][FV_GEOMETRY_SKY]->built_in);
    assert_true(table->geometry[FV_VIEW_SHADOW][FV_GEOMETRY_PLAYER]->built_in);
    assert_true(table->groups[GROUP_FINAL].passes.items[0].screen->built_in);
    assert_null(table->center_depth);
}

TEST(a_program_is_translated_once_for_each_role_and_layout)
{
    const char *path = scratch_folder(FILES(DRAWING("gbuffers_basic", "")));
    assert_string_equal(table_program_names(loaded_from_path(path).table, GROUP_GBUFFERS),
                        "gbuffers_basic gbuffers_basic.lines ");

    const fv_pipeline_desc packed = {.terrain_layout = {.position_scale = 0.5f}};
    const struct program_table *table =
        loaded_from_desc(&(fv_pack_desc){.path = path}, &packed).table;
    assert_string_equal(table_program_names(table, GROUP_GBUFFERS),
                        "gbuffers_basic gbuffers_basic.terrain gbuffers_basic.lines ");
}

TEST(a_program_that_nothing_is_drawn_with_still_counts)
{
    const struct program_table *table =
        clean_table(FILES(DRAWING("shadow_lightning", ""), DRAWING("gbuffers_terrain", ""),
                          DRAWING("gbuffers_entities", ""), DRAWING("gbuffers_particles", ""),
                          DRAWING("gbuffers_hand", ""), DRAWING("gbuffers_weather", ""),
                          DRAWING("gbuffers_textured_lit", "const float shadowDistance = 9.0;")));
    assert_contains(table_program_names(table, GROUP_GBUFFERS), "gbuffers_textured_lit ");
    assert_true(table->shadow.distance == 9);
}

TEST(shadow_programs_do_not_blend_and_an_alpha_test_is_the_programs_own)
{
    const struct program_table *table =
        clean_table(FILES(DRAWING("shadow", ""), DRAWING("gbuffers_water", ""),
                          PROPERTIES("alphaTest.gbuffers_water=GEQUAL 0.5\nalphaTest.shadow=off")));
    const struct program *shadow = table_program(table, "shadow");
    const struct program *water = table_program(table, "gbuffers_water");
    assert_true(shadow->blend.given && !shadow->blend.blend.enabled && !water->blend.given);
    assert_true(water->has_alpha_test && water->alpha_ref == 0.5f);
    assert_contains(water->glsl->stages[FV_STAGE_FRAGMENT]->text.data, "discard");
    assert_lacks(shadow->glsl->stages[FV_STAGE_FRAGMENT]->text.data, "discard");
}

TEST(a_lone_fragment_stage_gets_a_vertex_stage_and_a_lone_vertex_stage_warns)
{
    const struct loaded loaded = loaded_from(
        FILES({"shaders/composite.fsh", FRAGMENT_TEXT("")}, {"shaders/deferred.vsh", VERTEX_TEXT}));
    assert_non_null(table_program(loaded.table, "composite")->glsl->stages[FV_STAGE_VERTEX]);
    assert_string_equal(table_program_names(loaded.table, GROUP_DEFERRED), "");
    assert_contains(loaded.problems, "shaders/deferred.vsh:0:0: warning:");
}

TEST(tessellation_needs_its_feature_flag)
{
    const char *path = scratch_folder(FILES(
        DRAWING("gbuffers_water", ""),
        {"shaders/gbuffers_water.tes", "#version 400\nlayout(triangles) in;\nvoid main() {}"}));
    struct loaded loaded = loaded_from_path(path);
    assert_contains(loaded.problems, "TESSELLATION_SHADERS");
    assert_null(
        table_program(loaded.table, "gbuffers_water")->glsl->stages[FV_STAGE_TESS_EVALUATION]);

    scratch_write(path, (struct file)PROPERTIES("iris.features.required=TESSELATION_SHADERS"));
    loaded = loaded_from_path(path);
    assert_non_null(
        table_program(loaded.table, "gbuffers_water")->glsl->stages[FV_STAGE_TESS_EVALUATION]);
}

TEST(reading_center_depth_adds_the_program_that_keeps_it)
{
    const struct program_table *table = clean_table(
        FILES({"shaders/final.vsh", VERTEX_TEXT},
              {"shaders/final.fsh", "#version 120\nuniform float centerDepthSmooth;\n"
                                    "void main() { gl_FragColor = vec4(centerDepthSmooth); }"}));
    assert_non_null(table->center_depth);
    assert_int_equal(table->center_depth->dispatch.kind, DISPATCH_FIXED);
}

TEST(a_stage_finds_its_lines_after_the_pack_is_closed)
{
    const struct program_table *table = clean_table(FILES(DRAWING("final", "")));
    const struct glsl_stage *stage = table_program(table, "final")->glsl->stages[FV_STAGE_FRAGMENT];
    int line = 1;
    for (const char *at = stage->text.data; at < strstr(stage->text.data, "vec4(1.0)"); at++)
        line += *at == '\n';

    const struct location where = glsl_stage_locate(stage, line, 0);
    assert_int_equal(where.line, 3);
    assert_true(str_is(where.file_text, FRAGMENT_TEXT("")));
}

TEST(one_run_reports_the_mistakes_of_every_file)
{
    const char *problems =
        errors_of(FILES(DRAWING("composite", "#include \"gone.glsl\""),
                        DRAWING("deferred", "/* DRAWBUFFERS:x */"), PROPERTIES("sun=no")));
    assert_contains(problems, "shaders/composite.fsh:2:");
    assert_contains(problems, "shaders/deferred.fsh:2:");
    assert_contains(problems, "shaders/shaders.properties:1:");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(passes_run_by_number_with_their_compute_programs_first),
        cmocka_unit_test(a_compute_program_beside_a_drawing_one_has_a_name_of_its_own),
        cmocka_unit_test(a_gap_in_the_letters_warns_but_runs),
        cmocka_unit_test(geometry_falls_back_along_its_chain_past_disabled_programs),
        cmocka_unit_test(built_in_programs_stand_in_for_a_missing_chain_and_for_final),
        cmocka_unit_test(a_program_is_translated_once_for_each_role_and_layout),
        cmocka_unit_test(a_program_that_nothing_is_drawn_with_still_counts),
        cmocka_unit_test(shadow_programs_do_not_blend_and_an_alpha_test_is_the_programs_own),
        cmocka_unit_test(a_lone_fragment_stage_gets_a_vertex_stage_and_a_lone_vertex_stage_warns),
        cmocka_unit_test(tessellation_needs_its_feature_flag),
        cmocka_unit_test(reading_center_depth_adds_the_program_that_keeps_it),
        cmocka_unit_test(a_stage_finds_its_lines_after_the_pack_is_closed),
        cmocka_unit_test(one_run_reports_the_mistakes_of_every_file),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
