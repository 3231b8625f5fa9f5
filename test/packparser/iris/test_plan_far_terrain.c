/* Where far terrain stands in the frame, and what voxy.json may hold. */
#include "packparser/api/pipeline.h"
#include "test/support/testing.h"
#include "test/support/tiny_pack.h"

static fv_diagnostics *diagnostics;
static fv_pipeline *pipeline;

static int close_pipeline(void **state)
{
    (void)state;
    fv_pipeline_destroy(pipeline);
    fv_diagnostics_destroy(diagnostics);
    pipeline = NULL;
    diagnostics = NULL;
    return 0;
}

static bool build(fv_far_terrain mode, const struct file *files)
{
    close_pipeline(NULL);
    diagnostics = fv_diagnostics_create();
    fv_pack *pack = fv_pack_open(&(fv_pack_desc){.path = scratch_folder(files)}, diagnostics);
    pipeline = fv_pipeline_build(pack, &(fv_pipeline_desc){.far_terrain = mode}, diagnostics);
    fv_pack_close(pack);
    return pipeline != NULL;
}

/* The pack's programs and the built-in ones for far terrain, without repeats in a row. */
static const char *order(void)
{
    const char *text = "";
    const char *last = "";
    VEC_EACH(const struct step, step, &pipeline->plan->frame) {
        const struct plan_program *program = step_program(step);
        if (!program || (program->built_in && !str_starts_with(str_from(program->name), "far_")) ||
            strcmp(program->name, last) == 0)
            continue;

        last = program->name;
        text = scratch_text("%s%s ", text, last);
    }
    return text;
}

static void assert_message_has(const char *part)
{
    if (!strstr(diagnostics_text(diagnostics), part))
        fail_msg("'%s' is not in: %s", part, diagnostics_text(diagnostics));
}

#define DRAWS(name) WRITES(name, "0", "", "tint")
#define NEAR_PROGRAMS DRAWS("gbuffers_terrain_solid"), DRAWS("deferred"), DRAWS("gbuffers_water")
#define DH_PROGRAMS DRAWS("dh_terrain"), DRAWS("dh_water"), DRAWS("dh_shadow")
#define TARGETS "\"version\": 1, \"opaqueDrawBuffers\": [0], \"translucentDrawBuffers\": [3, 17]"

/* clang-format off */
#define VOXY_FILES(json) \
    {"shaders/voxy.json", json}, \
    {"shaders/voxy_opaque.glsl", "void voxy_emitFragment(VoxyFragmentParameters p) {}"}
/* clang-format on */

TEST(dh_programs_run_before_their_near_counterparts)
{
    assert_true(build(FV_FAR_TERRAIN_DH, FILES(NEAR_PROGRAMS, DH_PROGRAMS, DRAWS("shadow"),
                                               PROPERTIES("shadow.enabled=true"))));
    assert_string_equal(order(), "dh_shadow shadow dh_shadow shadow dh_terrain "
                                 "gbuffers_terrain_solid deferred dh_water gbuffers_water ");
    assert_true(fv_pipeline_settings(pipeline)->far_terrain_overlaps);
}

TEST(a_pack_may_turn_the_far_shadow_off)
{
    assert_true(build(FV_FAR_TERRAIN_DH,
                      FILES(DH_PROGRAMS, PROPERTIES("shadow.enabled=true\n#ifdef DISTANT_HORIZONS\n"
                                                    "dhShadow.enabled=false\n#endif"))));
    assert_string_equal(order(), "dh_terrain dh_water ");
}

TEST(without_far_terrain_its_files_are_not_read)
{
    assert_true(build(FV_FAR_TERRAIN_OFF,
                      FILES(NEAR_PROGRAMS, VOXY_FILES("]"), PROGRAM("dh_terrain", "#error", ""))));
    assert_string_equal(order(), "gbuffers_terrain_solid deferred gbuffers_water ");
    assert_false(fv_pipeline_settings(pipeline)->has_far_terrain);
}

TEST(voxy_runs_between_near_terrain_and_the_deferred_passes)
{
    assert_true(
        build(FV_FAR_TERRAIN_VOXY, FILES(NEAR_PROGRAMS, DH_PROGRAMS, VOXY_FILES("{" TARGETS "}"))));
    assert_string_equal(order(), "gbuffers_terrain_solid voxy_opaque voxy_translucent far_depth "
                                 "deferred gbuffers_water ");
}

TEST(built_in_programs_draw_after_deferred_into_the_buffer_of_the_water)
{
    assert_true(
        build(FV_FAR_TERRAIN_DH, FILES(DRAWS("deferred"), WRITES("gbuffers_water", "5", "", "tint"),
                                       SHOWS("colortex5"))));
    assert_string_equal(order(), "deferred far_terrain far_occlusion far_terrain far_depth "
                                 "gbuffers_water final ");

    VEC_EACH(const struct step, step, &pipeline->plan->frame) {
        if (step->kind == STEP_GEOMETRY && step->geometry.flags & GEOMETRY_FAR)
            assert_string_equal(
                pipeline->plan->textures.items[step_target(step)->colors[0].texture].name,
                "colortex5");
    }
}

TEST(voxy_json_is_preprocessed_but_not_within_a_string_of_one_line)
{
    assert_true(build(
        FV_FAR_TERRAIN_VOXY,
        FILES({"shaders/settings.glsl", "#define ONE 1.0\n#define SCALE 0.5\nfloat f() { }"},
              VOXY_FILES("{\"unused\": \"\n#include \"/settings.glsl\"\n\", // a \" here\n" TARGETS
                         ",\nrenderScale: [SCALE], blending: {1: \"ONE ONE ZERO GL_ONE\"},\n}"))));

    const struct step *step = pipeline->plan->frame.items;
    while (step->kind != STEP_GEOMETRY || step->geometry.kind != FV_GEOMETRY_FAR_WATER)
        step++;

    const struct plan_target *target = &step->geometry.target;
    assert_int_equal(step_program(step)->listed_targets[1], 17);
    assert_int_equal(target->blends[0].factors[1], BLEND_ONE_MINUS_SRC_ALPHA);
    assert_int_equal(target->blends[1].factors[1], BLEND_ONE);
    assert_float_equal(target->extent.scale[1], 0.5, 0);
}

TEST(mistakes_in_voxy_json_are_reported_at_their_lines)
{
    static const char *const CASES[][2] = {
        {"\"uniforms\": [\"far\" \"near\"]}", "expected ',' or ']'"},
        {"\"uniforms\" [", "expected ':'"},
        {"\"uniforms\": [", "this '[' is never closed"},
        {"\"taaOffset\": \"{\n}}", "never closed"},
        {"\"opaqueDrawBuffers\": [32]}", "from 0 to 31"},
        {"\"opaqueDrawBuffers\": [0,1,2,3,4,5,6,7,8]}", "at most 8"},
        {"\"blending\": {2: \"off\"}}", "from -1 to 1"},
        {"\"blending\": {0: \"ONE TWO ONE ONE\"}}", "four blend factors"},
        {"\"renderScale\": [0]}", "a scale"},
        {"\"version\": 2}", "version 1"},
        {"\"x\": [[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[[",
         "nest deeper"},
        {"\"taaOffset\": \"{ return vec2(0.0) }\"}", "';'"},
        {"\"samplers\": {\"a\": \"sampler 2D\"}}", "expected"},
    };
    for (size_t i = 0; i < COUNT_OF(CASES); i++) {
        assert_false(build(FV_FAR_TERRAIN_VOXY,
                           FILES(VOXY_FILES(scratch_text("{\n" TARGETS ",\n%s", CASES[i][0])))));
        assert_message_has("shaders/voxy.json:3:");
        assert_message_has(CASES[i][1]);
    }
}

TEST(voxy_json_needs_its_targets_and_its_code)
{
    assert_false(build(FV_FAR_TERRAIN_VOXY, FILES(DRAWS("final"), {"shaders/voxy.json", "{}"})));
    assert_message_has("needs \"opaqueDrawBuffers\"");
    assert_message_has("needs a voxy_opaque.glsl");
}

TEST(an_unknown_uniform_or_a_misspelt_key_is_a_warning)
{
    assert_true(build(FV_FAR_TERRAIN_VOXY,
                      FILES(VOXY_FILES("{" TARGETS ", uniforms: [\"none\"], sampler: []}"))));
    assert_message_has("there is no uniform 'none'");
    assert_message_has("did you mean 'samplers'");
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test_teardown(dh_programs_run_before_their_near_counterparts, close_pipeline),
        cmocka_unit_test_teardown(a_pack_may_turn_the_far_shadow_off, close_pipeline),
        cmocka_unit_test_teardown(without_far_terrain_its_files_are_not_read, close_pipeline),
        cmocka_unit_test_teardown(voxy_runs_between_near_terrain_and_the_deferred_passes,
                                  close_pipeline),
        cmocka_unit_test_teardown(
            built_in_programs_draw_after_deferred_into_the_buffer_of_the_water, close_pipeline),
        cmocka_unit_test_teardown(voxy_json_is_preprocessed_but_not_within_a_string_of_one_line,
                                  close_pipeline),
        cmocka_unit_test_teardown(mistakes_in_voxy_json_are_reported_at_their_lines,
                                  close_pipeline),
        cmocka_unit_test_teardown(voxy_json_needs_its_targets_and_its_code, close_pipeline),
        cmocka_unit_test_teardown(an_unknown_uniform_or_a_misspelt_key_is_a_warning,
                                  close_pipeline),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
