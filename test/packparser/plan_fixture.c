#include "test/packparser/plan_fixture.h"

#include "plan/print/words.h"

static fv_diagnostics *diagnostics;
static fv_pipeline *pipeline;

int plan_fixture_close(void **state)
{
    (void)state;
    fv_pipeline_destroy(pipeline);
    fv_diagnostics_destroy(diagnostics);
    pipeline = NULL;
    diagnostics = NULL;
    return 0;
}

static const struct plan *build(const struct file *files, bool unoptimised)
{
    plan_fixture_close(NULL);
    diagnostics = fv_diagnostics_create();

    fv_pack *pack = fv_pack_open(&(fv_pack_desc){.path = scratch_folder(files)}, diagnostics);
    assert_non_null(pack);
    pipeline =
        fv_pipeline_build(pack, &(fv_pipeline_desc){.unoptimised = unoptimised}, diagnostics);
    fv_pack_close(pack);
    return pipeline ? pipeline->plan : NULL;
}

const struct plan *plain_plan(const struct file *files)
{
    return build(files, true);
}

const struct plan *optimised_plan(const struct file *files)
{
    return build(files, false);
}

const char *plan_messages(void)
{
    return diagnostics_text(diagnostics);
}

const struct step *plan_step(const struct plan *plan, const char *program)
{
    if (!plan)
        fail_msg("%s", plan_messages());

    VEC_EACH(const struct step, step, &plan->frame) {
        if (step_program(step) && strcmp(step_program(step)->name, program) == 0)
            return step;
    }
    fail_msg("the frame does not run %s", program);
    return NULL;
}

unsigned barriers_before(const struct step *step)
{
    return step[-1].kind == STEP_BARRIER ? step[-1].barriers : 0;
}

const char *plan_chores(const struct plan *plan, const step_list *steps)
{
    const char *text = "";
    VEC_EACH(const struct step, step, steps) {
        if (!step_program(step) && step->kind != STEP_BARRIER)
            text = scratch_text("%s%s %s; ", text, step_kind_name(step->kind),
                                plan->textures.items[step_destination(step)].name);
    }
    return text;
}

const struct plan_texture *plan_texture_named(const struct plan *plan, const char *name)
{
    VEC_EACH(const struct plan_texture, texture, &plan->textures) {
        if (strcmp(texture->name, name) == 0)
            return texture;
    }
    fail_msg("the plan has no texture %s", name);
    return NULL;
}
