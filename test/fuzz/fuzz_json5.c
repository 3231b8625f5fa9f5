/* The text as a Canvas pipeline, from its syntax to the finished plan. What follows a form feed is
 * each of the pack's other JSON files. */
#include "base/files/listing.h"
#include "packparser/canvas/canvas.h"
#include "packparser/canvas/documents.h"
#include "packparser/front_end/build.h"
#include "plan/passes/finish.h"
#include "test/fuzz/fuzz.h"

#define SHADER "void main() {} void frx_pipelineVertex() {} void frx_pipelineFragment() {}"

static const char *const OTHER_FILES[] = {
    "assets/a/b.json",
    "assets/a/lang/en_us.json",
    "assets/a/lights/item/b.json",
    "assets/a/materialmaps/block/b.json",
    "assets/a/materials/b.json",
};

/* The GLSL has targets of its own. Here each program reads the sampler "s", and writes two outputs.
 */
static const struct glsl_program *translate(void *context, const struct build *build,
                                            struct glsl_request *request, struct reporter *reporter)
{
    (void)context, (void)request, (void)reporter;
    struct glsl_stage *stage = NEW(build->arena, struct glsl_stage);
    VEC_PUSH(build->arena, &stage->uniforms,
             (struct glsl_uniform){.kind = GLSL_UNIFORM_SAMPLER,
                                   .name = "s",
                                   .printed_name = "s",
                                   .type = "sampler2D",
                                   .used = true,
                                   .shape = GLSL_2D});
    for (int location = 0; location < 2; location++)
        VEC_PUSH(build->arena, &stage->outputs,
                 (struct glsl_output){.location = location, .written = true});

    struct glsl_program *program = NEW(build->arena, struct glsl_program);
    program->stages[FV_STAGE_VERTEX] = program->stages[FV_STAGE_FRAGMENT] = stage;
    return program;
}

static struct pack_files *list_files(const struct trial *trial)
{
    struct pack_files *files = NEW(trial->arena, struct pack_files);
    *files =
        (struct pack_files){.arena = trial->arena, .desc = {.path = "fuzz", .root = CANVAS_ROOT}};
    struct str rest = trial->text;
    struct str pipeline;
    str_take_field(&rest, '\f', &pipeline);

    trial_add_file(files, "assets/a/pipelines/a.json", pipeline);
    trial_add_file(files, "assets/a/s", STR(SHADER));
    for (size_t i = 0; rest.length > 0 && i < COUNT_OF(OTHER_FILES); i++)
        trial_add_file(files, OTHER_FILES[i], rest);
    listing_index(files);
    return files;
}

void fuzz_text(struct trial *trial)
{
    struct arena *arena = trial->arena;
    fv_pack pack = {.arena = arena, .files = list_files(trial), .front_end = &CANVAS_FRONT_END};
    CANVAS_FRONT_END.open(&pack, &(fv_pack_desc){0}, arena, &trial->reporter);
    if (trial->reporter.errors > 0)
        return;
    settings_build(&pack.settings, arena, &pack.options, &pack.menu);

    const fv_pipeline_desc desc = {.lint = trial->text.length % 2};
    const struct translator translator = {.translate = translate, .one_thread = true};
    const struct build_result built =
        build_run(&(struct build_request){.arena = arena,
                                          .pack = &pack,
                                          .desc = &desc,
                                          .driver = driver_typical(),
                                          .translator = &translator,
                                          .diagnostics = trial->reporter.diagnostics});
    assert(built.plan || fv_diagnostics_count(trial->reporter.diagnostics, FV_ERROR) > 0);
    if (built.plan)
        plan_finish(arena, built.plan, &desc);
}
