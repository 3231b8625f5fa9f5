/* Fragment outputs and lists of targets that do not fit each other. */
#include "packparser/iris/format/program_names.h"
#include "packparser/iris/lint/linter.h"
#include "packparser/iris/programs/targets.h"

enum {
    MOST_USES_SEARCHED = 1024 /* past which the doubt is in the pack's favour */
};

static const char *buffer_prefix(const struct program *program)
{
    return group_is_shadow(program->group) ? "shadowcolor" : "colortex";
}

static const struct glsl_output *written_output(const struct program *program, int location)
{
    VEC_EACH(const struct glsl_output, output, &program->glsl->stages[FV_STAGE_FRAGMENT]->outputs) {
        if (output->location == location && output->written)
            return output;
    }
    return NULL;
}

static bool includes(const struct glsl_stage *stage, const char *path)
{
    VEC_EACH(const char *const, file, &stage->files) {
        if (strcmp(*file, path) == 0)
            return true;
    }
    return false;
}

/* A stage that writes nothing is there for its depth or its stores, and must still list something.
 * An output that the stage's text uses is written under other options. */
static bool is_left_out_on_purpose(struct linter *linter, const struct program *program,
                                   int location)
{
    const struct glsl_stage *stage = program->glsl->stages[FV_STAGE_FRAGMENT];
    const char *name = str_format(linter->arena, "gl_FragData[%d]", location);
    bool writes_any = false;
    VEC_EACH(const struct glsl_output, output, &stage->outputs) {
        writes_any |= output->written;
        if (output->location == location && output->name)
            name = output->name;
    }

    const struct word_use *use = map_get(&linter->survey.uses, str_from(name));
    for (int i = 0; use && i < MOST_USES_SEARCHED; use = use->next, i++) {
        if (includes(stage, use->where.file))
            return true;
    }
    return use || (!writes_any && program->target_count == 1);
}

static bool repeats_earlier_target(const struct program *program, int index)
{
    for (int i = 0; i < index; i++) {
        if (program->targets[i] == program->targets[index])
            return true;
    }
    return false;
}

static void lint_target(struct linter *linter, const struct program *program, int index)
{
    const struct program_table *table = linter->table;
    const int buffer = program->targets[index];
    const struct texture_format *format =
        (group_is_shadow(program->group) ? table->shadow.colors : table->colors)[buffer].format;
    const struct glsl_output *output = written_output(program, index);

    if (repeats_earlier_target(program, index))
        report(&linter->reporter, &PROBLEM_REPEATED_TARGET, program->targets_where,
               "%s%d is listed twice", buffer_prefix(program), buffer);
    else if (!output && !is_left_out_on_purpose(linter, program, index))
        report(&linter->reporter, &PROBLEM_UNWRITTEN_TARGET, program->targets_where,
               "%s%d is listed, but output %d is never written", buffer_prefix(program), buffer,
               index);
    else if (output && (output->scalar == GLSL_FLOAT) != (format->scalar == GLSL_FLOAT))
        report(&linter->reporter, &PROBLEM_OUTPUT_TYPE, output->where,
               "this output is %s, but %s%d has the format %s",
               output->scalar == GLSL_FLOAT ? "a float" : "an integer", buffer_prefix(program),
               buffer, format->name);
}

/* Without a list, Fovea binds what is written, and Iris binds less. */
static int count_bound_in_iris(const struct program *program)
{
    if (program->targets_where.line > 0)
        return program->target_count;
    return group_is_shadow(program->group) ? BASIC_SHADOW_COLORS : 1;
}

static void lint_untargeted(struct linter *linter, const struct program *program)
{
    const char *why = program->group == GROUP_FINAL     ? "final draws only to the screen"
                      : program->targets_where.line > 0 ? "the list of targets is shorter"
                                                        : "in Iris it needs a list of targets";
    for (int location = count_bound_in_iris(program); location < MAX_TARGETS; location++) {
        const struct glsl_output *output = written_output(program, location);
        if (output)
            report(&linter->reporter, &PROBLEM_UNTARGETED_OUTPUT, output->where,
                   "output %d goes to no buffer: %s", location, why);
    }
}

static const struct glsl_directive *last_list(const struct glsl_stage *stage)
{
    for (size_t i = stage ? stage->directives.count : 0; i-- > 0;) {
        if (directive_lists_targets(&stage->directives.items[i]))
            return &stage->directives.items[i];
    }
    return NULL;
}

/* Iris looks only at the last place that has the keyword, whatever stands before it. */
static void lint_unseen_lists(struct linter *linter, const struct program *program)
{
    const struct glsl_directive *own = last_list(program->glsl->stages[FV_STAGE_FRAGMENT]);
    const struct glsl_directive *stray = last_list(program->glsl->stages[FV_STAGE_VERTEX]);
    if (!own && stray)
        report(&linter->reporter, &PROBLEM_UNSEEN_TARGETS, stray->where,
               "the game reads a list of targets only in the fragment stage");
    if (own && own->unseen && program->targets_where.line > 0)
        report(&linter->reporter, &PROBLEM_UNSEEN_TARGETS, own->where,
               "the game does not see this list, and in Iris it hides an earlier one of its kind");
}

static void lint_program(struct linter *linter, const struct program *program)
{
    lint_untargeted(linter, program);
    if (program->group == GROUP_FINAL)
        return;

    lint_unseen_lists(linter, program);
    for (int i = 0; i < program->target_count; i++) {
        if (program->targets[i] >= 0)
            lint_target(linter, program, i);
    }
}

void lint_outputs(struct linter *linter)
{
    VEC_EACH(const struct program *const, program, &linter->table->programs) {
        linter->reporter.program = (*program)->name;
        if (!(*program)->built_in && (*program)->glsl->stages[FV_STAGE_FRAGMENT])
            lint_program(linter, *program);
    }
    linter->reporter.program = NULL;
}
