#include "check/checker.h"

/* "world0/composite": each dimension's programs count, but not each variant of one. */
static const char *full_name(struct arena *arena, const struct glsl_request *request,
                             const char *root, const char *name)
{
    const char *compute = request->paths[FV_STAGE_COMPUTE];
    struct str path = str_from(compute ? compute : request->paths[FV_STAGE_FRAGMENT]);
    if (!str_take_prefix(&path, root) || !str_take_prefix(&path, "/"))
        return name;

    const char *suffix = str_ends_with(str_from(name), ".compute") ? ".compute" : "";
    return str_format(arena, "%.*s%s", (int)(path.length - strlen(".fsh")), path.data, suffix);
}

const struct glsl_program *checker_translate(const struct checker *checker, struct arena *arena,
                                             struct glsl_request *request,
                                             struct reporter *reporter)
{
    /* The game compiles a global that nothing uses, and so refuses a mistake in it. */
    request->keep = GLSL_KEEP_VARIABLES;
    reporter->program =
        full_name(arena, request, checker->pack->front_end->root, reporter->program);
    const struct glsl_program *program = glsl_translate(arena, request, reporter);
    if (!program || !checker->verdicts)
        return program;

    struct arena *scratch = arena_child(arena);
    verdicts_judge(
        checker->verdicts, scratch, program,
        &(struct reporter){.diagnostics = reporter->diagnostics, .program = reporter->program});
    arena_destroy(scratch);
    return program;
}

void checker_advance(struct checker *checker)
{
    const fv_check_desc *desc = checker->desc;
    os_mutex_lock(&checker->lock);
    checker->done++;
    if (desc->progress)
        desc->progress(desc->user, checker->done, checker->total);
    os_mutex_unlock(&checker->lock);
}
