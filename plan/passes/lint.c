#include "plan/passes/lint.h"

#include "packparser/iris/table/problems.h"
#include "plan/access.h"

enum {
    ROUNDS = 3 /* after which a frame that repeats has settled, even with two halves a buffer */
};

/* What one texture holds, at the point that the walk has come to. */
struct holding {
    bool has_content;          /* more than a clear left there */
    const struct step *unread; /* the last step that wrote it, until something reads it */
};

struct frame_lint {
    struct arena *arena;
    const struct plan *plan;
    const struct other_uses *others;
    struct reporter *reporter;
    access_list *accesses; /* of each step of the frame */
    bool **live;           /* after each step: the textures of which something is read later */
    bool *explained;       /* the steps whose loss a flip has been reported for */
    struct holding *holdings;
};

/* Both halves go by the name before the dot. */
static const char *buffer_name(const struct frame_lint *lint, int texture)
{
    const char *name = lint->plan->textures.items[texture].name;
    return str_copy(lint->arena, (struct str){name, strcspn(name, ".")});
}

/* A depth buffer has a meaning even when nothing was drawn to it. */
static bool is_color_target(const struct frame_lint *lint, const struct access *access)
{
    const struct plan_texture *texture =
        access->texture ? &lint->plan->textures.items[*access->texture] : NULL;
    return texture && texture->source == TEXTURE_TARGET && !texture->format->depth;
}

static bool writes(const access_list *accesses, int texture)
{
    VEC_EACH(const struct access, access, accesses) {
        if (access->texture && *access->texture == texture && access->writes)
            return true;
    }
    return false;
}

static void step_back(const struct step *step, const access_list *accesses, bool *live)
{
    const bool passes_on = step->program || (step->kind == STEP_COPY && live[step->texture]);
    VEC_EACH(const struct access, access, accesses) {
        if (access->texture && access->replaces)
            live[*access->texture] = false;
    }
    VEC_EACH(const struct access, access, accesses) {
        if (access->texture && access->reads && passes_on)
            live[*access->texture] = true;
    }
}

static void find_live_textures(struct frame_lint *lint)
{
    const step_list *frame = &lint->plan->frame;
    const size_t count = lint->plan->textures.count;
    bool *live = NEW_ARRAY(lint->arena, bool, count);
    for (int round = 1; round <= ROUNDS; round++) {
        for (size_t i = frame->count; i-- > 0;) {
            if (round == ROUNDS)
                lint->live[i] = arena_copy(lint->arena, live, count, sizeof *live);
            step_back(&frame->items[i], &lint->accesses[i], live);
        }
    }
}

static void step_forward(struct frame_lint *lint, const struct step *step,
                         const access_list *accesses)
{
    if (step->kind == STEP_CLEAR)
        lint->holdings[step->texture] = (struct holding){.has_content = step->to_fog_color};
    if (step->kind == STEP_COPY)
        lint->holdings[step->texture] = lint->holdings[step->source];
    if (!step->program)
        return;

    VEC_EACH(const struct access, access, accesses) {
        if (access->texture && access->reads)
            lint->holdings[*access->texture].unread = NULL;
    }
    VEC_EACH(const struct access, access, accesses) {
        if (access->texture && access->writes)
            lint->holdings[*access->texture] = (struct holding){true, step};
    }
}

static void lint_reads(struct frame_lint *lint, const struct step *step,
                       const access_list *accesses)
{
    VEC_EACH(const struct access, access, accesses) {
        if (!access->reads || !access->uniform || !is_color_target(lint, access) ||
            lint->holdings[*access->texture].has_content || writes(accesses, *access->texture))
            continue;

        const char *name = buffer_name(lint, *access->texture);
        if (!lint->others->may_write(lint->others->context, name))
            report(lint->reporter, &PROBLEM_UNWRITTEN_BUFFER, access->uniform->where,
                   "%s reads %s, which nothing has written since it was cleared",
                   step->program->pass, name);
    }
}

static void lint_flips(struct frame_lint *lint, size_t index)
{
    const step_list *frame = &lint->plan->frame;
    VEC_EACH(const struct hidden_half, hidden, &frame->items[index].hidden) {
        const struct step *writer = lint->holdings[hidden->texture].unread;
        if (!writer || lint->live[index][hidden->texture])
            continue;

        if (writer->kind != STEP_GEOMETRY && !writer->program->built_in)
            lint->explained[writer - frame->items] = true;
        if (hidden->where.file)
            report(lint->reporter, &PROBLEM_DISCARDING_FLIP, hidden->where,
                   "with this line, nothing reads what %s wrote to %s", writer->program->pass,
                   buffer_name(lint, hidden->texture));
    }
}

static void walk_forward(struct frame_lint *lint)
{
    const struct plan *plan = lint->plan;
    VEC_EACH(struct step, step, &plan->setup) {
        const access_list accesses = step_accesses(lint->arena, step);
        step_forward(lint, step, &accesses);
    }
    for (size_t i = 0; i < plan->textures.count; i++)
        lint->holdings[i].unread = NULL;

    for (int round = 1; round <= ROUNDS; round++) {
        for (size_t i = 0; i < plan->frame.count; i++) {
            const struct step *step = &plan->frame.items[i];
            lint->reporter->program = step->program ? step->program->name : NULL;
            if (round == ROUNDS && step->program && !step->program->built_in)
                lint_reads(lint, step, &lint->accesses[i]);
            step_forward(lint, step, &lint->accesses[i]);
            if (round == ROUNDS)
                lint_flips(lint, i);
        }
    }
}

/* Who reads a storage buffer's bytes cannot be told, so writing one always counts. */
static void lint_results(struct frame_lint *lint, size_t index)
{
    const struct step *step = &lint->plan->frame.items[index];
    struct strbuf names = {.arena = lint->arena};
    VEC_EACH(const struct access, access, &lint->accesses[index]) {
        if (!access->writes)
            continue;
        if (!is_color_target(lint, access) || lint->live[index][*access->texture])
            return;

        const char *name = buffer_name(lint, *access->texture);
        if (lint->others->may_read(lint->others->context, name))
            return;
        strbuf_printf(&names, "%s%s", names.length > 0 ? ", " : "", name);
    }

    if (names.length > 0)
        report(lint->reporter, &PROBLEM_UNREAD_PASS,
               step->target.where.file ? step->target.where : step->program->where,
               "nothing reads what %s writes to %s", step->program->pass, names.data);
}

void lint_frame(struct arena *arena, const struct plan *plan, const struct other_uses *others,
                struct reporter *reporter)
{
    const size_t count = plan->frame.count;
    struct frame_lint lint = {
        .arena = arena,
        .plan = plan,
        .others = others,
        .reporter = reporter,
        .accesses = NEW_ARRAY(arena, access_list, count),
        .live = NEW_ARRAY(arena, bool *, count),
        .explained = NEW_ARRAY(arena, bool, count),
        .holdings = NEW_ARRAY(arena, struct holding, plan->textures.count),
    };
    for (size_t i = 0; i < count; i++)
        lint.accesses[i] = step_accesses(arena, &plan->frame.items[i]);
    find_live_textures(&lint);
    walk_forward(&lint);

    for (size_t i = 0; i < count; i++) {
        const struct step *step = &plan->frame.items[i];
        if (!step->program || step->kind == STEP_GEOMETRY || step->program->built_in ||
            step->target.is_output || lint.explained[i])
            continue;

        reporter->program = step->program->name;
        lint_results(&lint, i);
    }
    reporter->program = NULL;
}
