#include "packparser/iris/programs/targets.h"

#include "packparser/iris/format/program_names.h"
#include "packparser/iris/table/problems.h"

static const char *keyword_of(const struct glsl_directive *list)
{
    return list->kind == GLSL_DIRECTIVE_DRAWBUFFERS ? "DRAWBUFFERS" : "RENDERTARGETS";
}

static const struct glsl_directive *find_list(struct load *load, const struct glsl_stage *stage)
{
    const struct glsl_directive *last = NULL;
    const struct glsl_directive *unseen = NULL;
    VEC_EACH(const struct glsl_directive, directive, &stage->directives) {
        if (directive->kind != GLSL_DIRECTIVE_CONST)
            *(directive->unseen ? &unseen : &last) = directive;
    }

    if (unseen && !last)
        report(load->reporter, &PROBLEM_UNSEEN_TARGETS, unseen->where,
               "the game does not see this list; write it as /* %s: ... */", keyword_of(unseen));
    return last;
}

/* Any other output would fill its buffer with garbage. */
static void target_written_outputs(struct program *program, const struct glsl_stage *stage)
{
    const int count = group_is_shadow(program->group) ? BASIC_SHADOW_COLORS : MAX_TARGETS;
    VEC_EACH(const struct glsl_output, output, &stage->outputs) {
        if (!output->written || output->location < 0 || output->location >= count)
            continue;

        while (program->target_count <= output->location)
            program->targets[program->target_count++] = -1;
        program->targets[output->location] = output->location;
    }
}

static bool take_target(const struct glsl_directive *list, struct str *rest, struct str *target)
{
    if (list->kind == GLSL_DIRECTIVE_RENDERTARGETS) {
        const bool found = str_take_field(rest, ',', target);
        *target = str_trim(*target);
        return found;
    }

    *target = str_slice(*rest, 0, 1);
    *rest = str_slice(*rest, 1, SIZE_MAX);
    return target->length > 0;
}

/* Returns what is wrong with the list, or NULL. N is OptiFine's way to skip an output. */
static const char *parse_list(struct arena *arena, const struct glsl_directive *list,
                              struct program *program)
{
    const bool is_shadow = group_is_shadow(program->group);
    const int count = is_shadow ? SHADOW_COLOR_COUNT : COLOR_BUFFER_COUNT;
    for (struct str rest = list->value, target; take_target(list, &rest, &target);) {
        int64_t buffer = -1;
        if (!str_is(target, "N") && (!str_to_integer(target, &buffer) || buffer < 0))
            return list->kind == GLSL_DIRECTIVE_DRAWBUFFERS
                       ? "it takes digits only; RENDERTARGETS takes numbers between commas"
                       : "it takes numbers between commas";
        if (buffer >= count)
            return str_format(arena, "there is no %s%.*s; the last is number %d",
                              is_shadow ? "shadowcolor" : "colortex", STR_ARG(target), count - 1);
        if (program->target_count == MAX_TARGETS)
            return "a program can draw to at most 8 buffers";
        program->targets[program->target_count++] = (int)buffer;
    }
    return program->target_count == 0 ? "the list is empty" : NULL;
}

void targets_read(struct load *load, struct program *program)
{
    const struct glsl_stage *stage = program->glsl->stages[FV_STAGE_FRAGMENT];
    const struct glsl_directive *list = find_list(load, stage);
    if (!list) {
        program->targets_where = program->where;
        target_written_outputs(program, stage);
        return;
    }

    program->targets_where = list->where;
    const char *mistake = parse_list(load->scratch, list, program);
    if (mistake)
        report(load->reporter, &PROBLEM_BAD_TARGETS, list->where, "bad %s '%.*s': %s",
               keyword_of(list), STR_ARG(list->value), mistake);

    for (int i = 0; group_is_shadow(program->group) && i < program->target_count; i++) {
        if (program->targets[i] >= BASIC_SHADOW_COLORS &&
            !load_has_feature(load, FEATURE_HIGHER_SHADOWCOLOR))
            report(load->reporter, &PROBLEM_UNDECLARED_FEATURE, list->where,
                   "in Iris, shadowcolor%d needs the feature flag HIGHER_SHADOWCOLOR",
                   program->targets[i]);
    }
}
