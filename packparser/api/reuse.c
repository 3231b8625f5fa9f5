#include "packparser/api/reuse.h"

#include <stdatomic.h>

struct reuse {
    struct arena *home; /* the pipeline's */
    atomic_int holders;
    struct reuse *lender;

    struct os_mutex lock; /* over the rest */
    struct arena *arena;
    struct map programs; /* of const struct glsl_program: those translated here, by their key */
    size_t borrowed;
};

struct outcome {
    struct reuse *reuse;
    struct str key;
    const struct glsl_program *program;
    bool is_borrowed;
};

void reuse_release(struct reuse *reuse)
{
    if (reuse && --reuse->holders == 0)
        arena_destroy(reuse->home);
}

static void end_reuse(void *resource)
{
    struct reuse *reuse = resource;
    reuse_release(reuse->lender);
    os_mutex_destroy(&reuse->lock);
}

/* Once most programs differ from the lender's, a load that borrows nothing makes a better one. */
static struct reuse *choose_lender(struct reuse *before)
{
    if (!before || before->borrowed == 0)
        return before;
    return before->borrowed > before->programs.count ? before->lender : NULL;
}

struct reuse *reuse_start(struct arena *arena, struct reuse *before)
{
    struct reuse *reuse = NEW(arena, struct reuse);
    reuse->home = arena;
    reuse->holders = 1;
    reuse->arena = arena_child(arena);
    os_mutex_init(&reuse->lock);
    arena_defer(arena, end_reuse, reuse);

    reuse->lender = choose_lender(before);
    if (reuse->lender)
        reuse->lender->holders++;
    return reuse;
}

void reuse_finish(struct reuse *reuse)
{
    if (reuse->borrowed > 0)
        return;
    reuse_release(reuse->lender);
    reuse->lender = NULL;
}

static void note_outcome(void *context)
{
    const struct outcome *outcome = context;
    struct reuse *reuse = outcome->reuse;
    if (outcome->is_borrowed)
        reuse->borrowed++;
    else
        map_put_const(reuse->arena, &reuse->programs, outcome->key, outcome->program);
}

static const struct glsl_program *borrow_or_translate(void *context, const struct build *build,
                                                      struct glsl_request *request,
                                                      struct reporter *reporter)
{
    struct reuse *reuse = context;
    const struct reuse *lender = reuse->lender;
    struct arena *arena = arena_child(build->arena);
    struct outcome outcome = {.reuse = reuse, .key = glsl_request_key(arena, request)};

    outcome.program = lender ? map_get(&lender->programs, outcome.key) : NULL;
    outcome.is_borrowed =
        outcome.program && glsl_files_unchanged(outcome.program, request->sources);

    /* A program with a warning is never lent, so that each load gives the warning. */
    const int reports = reporter->reports;
    if (!outcome.is_borrowed)
        outcome.program = glsl_translate(arena, request, reporter);
    if (outcome.program && reporter->reports == reports)
        guard_locked(&reuse->lock, note_outcome, &outcome);
    return outcome.program;
}

struct translator reuse_translator(struct reuse *reuse)
{
    return (struct translator){.translate = borrow_or_translate, .context = reuse};
}
