/* What a reload takes over from the pipeline before it, and what it must not. */
#include "packparser/api/pipeline.h"
#include "test/support/scratch.h"
#include "test/support/testing.h"
#include "test/support/tiny_pipeline.h"

#define VERTEX "void main() { gl_Position = ftransform(); }"

static const char *write_pack(void)
{
    return scratch_folder(
        FILES({"shaders/composite.vsh", VERTEX}, {"shaders/final.vsh", VERTEX},
              {"shaders/tint.glsl", "#define TINT 0.25 // [0.25 0.5]\n"},
              {"shaders/composite.fsh",
               "#include \"tint.glsl\"\nvoid main() { gl_FragData[0] = vec4(TINT); }"},
              {"shaders/final.fsh", "uniform float b;\nvoid main() {\n#ifdef HOST\ngl_FragColor = "
                                    "vec4(HOST);\n#endif\ngl_FragColor += b; }"},
              {"shaders/shaders.properties", "uniform.float.b=1"}));
}

/* As a renderer does, it destroys the pipeline before. */
static fv_pipeline *reload(const char *folder, fv_pipeline *before, const fv_pipeline_desc *desc,
                           fv_diagnostics *diagnostics)
{
    fv_pack *pack = fv_pack_open(&(fv_pack_desc){.path = folder}, NULL);
    fv_pipeline *pipeline = pipeline_rebuild(pack, desc, driver_typical(), before, diagnostics);
    fv_pipeline *fresh = fv_pipeline_build(pack, desc, NULL);
    assert_non_null(pipeline);
    fv_pipeline_destroy(before);
    fv_pack_close(pack);

    assert_int_equal(pipeline->stages.count, fresh->stages.count);
    for (size_t i = 0; i < fresh->stages.count; i++)
        assert_string_equal(pipeline->stages.items[i].stage.glsl,
                            fresh->stages.items[i].stage.glsl);
    fv_pipeline_destroy(fresh);
    return pipeline;
}

static const char *fragment_of(const fv_pipeline *pipeline, const char *program)
{
    const fv_stage *stage;
    for (size_t i = 0; (stage = fv_pipeline_stage(pipeline, i)); i++) {
        if (stage->kind == FV_STAGE_FRAGMENT && strcmp(stage->program, program) == 0)
            return stage->glsl;
    }
    return "";
}

TEST(only_the_programs_of_an_edited_file_are_translated_again)
{
    const char *folder = write_pack();
    fv_pipeline *pipeline = reload(folder, NULL, NULL, NULL);
    const char *final = fragment_of(pipeline, "final");

    for (int edit = 10; edit < 14; edit++) {
        scratch_write(folder,
                      (struct file){"shaders/tint.glsl", scratch_text("#define TINT 0.%d", edit)});
        pipeline = reload(folder, pipeline, NULL, NULL);
        assert_non_null(strstr(fragment_of(pipeline, "composite"), scratch_text("0.%d", edit)));
        assert_ptr_equal(fragment_of(pipeline, "final"), final);
    }
    fv_pipeline_destroy(pipeline);
}

TEST(a_change_outside_the_files_of_a_program_reaches_it)
{
    const char *folder = write_pack();
    fv_pipeline *pipeline = reload(folder, NULL, NULL, NULL);
    const fv_pipeline_desc descs[] = {
        {.macros = &(fv_macro){"HOST", "1.5"}, .macro_count = 1},
        {.macros = &(fv_macro){"HOST", "2.5"}, .macro_count = 1},
        {.terrain_layout = {.position_scale = 0.5f}},
        {.terrain_layout = {.position_scale = 0.25f}},
        {.terrain_layout = {.glsl = "vec3 fv_position() { return vec3(1); }"}},
        {.terrain_layout = {.glsl = "vec3 fv_position() { return vec3(2); }"}},
        {.peel_layers = 2},
        {.uniforms = &(fv_uniform){"wind", FV_VEC4}, .uniform_count = 1},
    };
    for (size_t i = 0; i < COUNT_OF(descs); i++) {
        pipeline = reload(folder, pipeline, &descs[i], NULL);
        pipeline = reload(folder, pipeline, &descs[i], NULL);
    }

    pipeline = reload(folder, pipeline, NULL, NULL);
    scratch_write(folder, (struct file){"shaders/shaders.properties", "uniform.int.b=1"});
    fv_pipeline_destroy(reload(folder, pipeline, NULL, NULL));
}

TEST(each_load_gives_the_warnings_of_a_program)
{
    const char *folder = write_pack();
    scratch_write(folder, (struct file){"shaders/final.vsh", "#include \"TINT.glsl\"\n" VERTEX});
    fv_pipeline *pipeline = NULL;
    for (int load = 0; load < 2; load++) {
        fv_diagnostics *diagnostics = fv_diagnostics_create();
        pipeline = reload(folder, pipeline, NULL, diagnostics);
        assert_int_equal(fv_diagnostics_count(diagnostics, FV_WARNING), 1);
        fv_diagnostics_destroy(diagnostics);
    }
    fv_pipeline_destroy(pipeline);
}

TEST(a_canvas_pipeline_keeps_the_programs_that_an_edit_does_not_touch)
{
    const char *folder = scratch_folder(FILES(
        PIPELINE("programs: [" PASS_PROGRAM("tint", "") "],"
                                                        "afterRenderHand: {passes: [{name: 'tint', "
                                                        "program: 'tint', framebuffer: 'main'}]},"),
        SHADES_PLAINLY, ASSET("tint.glsl", "#define TINT 0.25"),
        PASS_SHADER("tint", "#include t:tint.glsl", "vec4(TINT)")));
    fv_pipeline *pipeline = reload(folder, NULL, NULL, NULL);
    const char *terrain = fragment_of(pipeline, "material.terrain");

    scratch_write(folder, (struct file)ASSET("tint.glsl", "#define TINT 0.75"));
    pipeline = reload(folder, pipeline, NULL, NULL);
    assert_non_null(strstr(fragment_of(pipeline, "tint"), "0.75"));
    assert_ptr_equal(fragment_of(pipeline, "material.terrain"), terrain);
    fv_pipeline_destroy(pipeline);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_canvas_pipeline_keeps_the_programs_that_an_edit_does_not_touch),
        cmocka_unit_test(only_the_programs_of_an_edited_file_are_translated_again),
        cmocka_unit_test(a_change_outside_the_files_of_a_program_reaches_it),
        cmocka_unit_test(each_load_gives_the_warnings_of_a_program),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
