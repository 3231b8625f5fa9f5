#include "plan/passes/lint.h"

#include "plan/access.h"
#include "plan/problems.h"

enum {
    ROUNDS = 3 /* after which a frame that repeats has settled, even with ping-pong buffers */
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

/* A depth buffer has a meaning even when nothing was drawn to it. */
static bool is_color_target(const struct frame_lint *lint, const struct access *access)
{
    const struct plan_texture *texture =
        access->texture != NO_TEXTURE ? &lint->plan->textures.items[access->texture] : NULL;
    return texture && texture->source == TEXTURE_TARGET && !texture->format->depth;
}

static bool writes(const access_list *accesses, int texture)
{
    VEC_EACH(const struct access, access, accesses) {
        if (access->texture != NO_TEXTURE && access->texture == texture && access->writes)
            return true;
    }
    return false;
}

static void step_back(const struct step *step, const access_list *accesses, bool *live)
{
    const bool passes_on = step_program(step) || (step->kind == STEP_COPY && live[step->copy.to]);
    VEC_EACH(const struct access, access, accesses) {
        if (access->texture != NO_TEXTURE && access->replaces)
            live[access->texture] = false;
    }
    VEC_EACH(const struct access, access, accesses) {
        if (access->texture != NO_TEXTURE && access->reads && passes_on)
            live[access->texture] = true;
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
        lint->holdings[step->clear.texture] =
            (struct holding){.has_content = step->clear.to_fog_color};
    if (step->kind == STEP_COPY)
        lint->holdings[step->copy.to] = lint->holdings[step->copy.from];
    if (!step_program(step))
        return;

    VEC_EACH(const struct access, access, accesses) {
        if (access->texture != NO_TEXTURE && access->reads)
            lint->holdings[access->texture].unread = NULL;
    }
    VEC_EACH(const struct access, access, accesses) {
        if (access->texture != NO_TEXTURE && access->writes)
            lint->holdings[access->texture] = (struct holding){.has_content = true, .unread = step};
    }
}

static void lint_reads(struct frame_lint *lint, const struct step *step,
                       const access_list *accesses)
{
    VEC_EACH(const struct access, access, accesses) {
        if (!access->reads || !access->uniform || !is_color_target(lint, access) ||
            lint->holdings[access->texture].has_content || writes(accesses, access->texture))
            continue;

        const char *name = lint->plan->textures.items[access->texture].buffer;
        if (!lint->others->may_write(lint->others->context, name))
            report(lint->reporter, &PROBLEM_UNWRITTEN_BUFFER, access->uniform->where,
                   "%s reads %s, which nothing has written since it was cleared",
                   step_program(step)->pass, name);
    }
}

static void lint_flips(struct frame_lint *lint, size_t index)
{
    const step_list *frame = &lint->plan->frame;
    VEC_EACH(const struct hidden_texture, hidden, &frame->items[index].hidden) {
        const struct step *writer = lint->holdings[hidden->texture].unread;
        if (!writer || lint->live[index][hidden->texture])
            continue;

        if (writer->kind != STEP_GEOMETRY && !step_program(writer)->built_in)
            lint->explained[writer - frame->items] = true;
        if (hidden->where.file)
            report(lint->reporter, &PROBLEM_DISCARDING_FLIP, hidden->where,
                   "with this line, nothing reads what %s wrote to %s", step_program(writer)->pass,
                   lint->plan->textures.items[hidden->texture].buffer);
    }
}

static void walk_forward(struct frame_lint *lint)
{
    const struct plan *plan = lint->plan;
    VEC_EACH(const struct step, step, &plan->setup) {
        const access_list accesses = step_accesses(lint->arena, step);
        step_forward(lint, step, &accesses);
    }
    for (size_t i = 0; i < plan->textures.count; i++)
        lint->holdings[i].unread = NULL;

    for (int round = 1; round <= ROUNDS; round++) {
        for (size_t i = 0; i < plan->frame.count; i++) {
            const struct step *step = &plan->frame.items[i];
            lint->reporter->program = step_program(step) ? step_program(step)->name : NULL;
            if (round == ROUNDS && step_program(step) && !step_program(step)->built_in)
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
    const struct plan_target *target = step_target(step);
    struct strbuf names = {.arena = lint->arena};
    VEC_EACH(const struct access, access, &lint->accesses[index]) {
        if (!access->writes)
            continue;
        if (!is_color_target(lint, access) || lint->live[index][access->texture])
            return;

        const char *name = lint->plan->textures.items[access->texture].buffer;
        if (lint->others->may_read(lint->others->context, name))
            return;
        strbuf_printf(&names, "%s%s", names.length > 0 ? ", " : "", name);
    }

    if (names.length > 0)
        report(lint->reporter, &PROBLEM_UNREAD_PASS,
               target && target->where.file ? target->where : step_program(step)->where,
               "nothing reads what %s writes to %s", step_program(step)->pass, names.data);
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
        if (!step_program(step) || step->kind == STEP_GEOMETRY || step_program(step)->built_in ||
            (step->kind == STEP_SCREEN && step->screen.target.is_output) || lint.explained[i])
            continue;

        reporter->program = step_program(step)->name;
        lint_results(&lint, i);
    }
    reporter->program = NULL;
}
