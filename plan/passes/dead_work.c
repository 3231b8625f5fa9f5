/* Liveness over a frame that repeats, and the work that it shows to be dead. */
#include "plan/access.h"
#include "plan/passes/optimise.h"

/* What a later step may read of a texture. */
enum {
    LIVE_FIRST_LEVEL = 1 << 0,
    LIVE_MIPMAPS = 1 << 1,
};

struct liveness {
    struct arena *scratch;
    struct plan *plan;
    uint8_t *live; /* for each texture, at the point that the walk has come back to */
};

static bool is_live(const struct liveness *liveness, int texture, unsigned part)
{
    return !is_plain_target(&liveness->plan->textures.items[texture]) ||
           (liveness->live[texture] & part);
}

static bool is_dead(const struct liveness *liveness, const struct step *step)
{
    if (step->kind == STEP_MIPMAP)
        return !is_live(liveness, step->mipmap.texture, LIVE_MIPMAPS);
    return (step->kind == STEP_CLEAR || step->kind == STEP_COPY) &&
           !is_live(liveness, step_destination(step), LIVE_FIRST_LEVEL);
}

static void step_back(struct liveness *liveness, const struct step *step)
{
    const access_list accesses = step_accesses(liveness->scratch, step);
    if (step->kind == STEP_MIPMAP)
        liveness->live[step->mipmap.texture] &= (uint8_t)~LIVE_MIPMAPS;

    VEC_EACH(const struct access, access, &accesses) {
        if (access->texture != NO_TEXTURE && access->replaces)
            liveness->live[access->texture] &= (uint8_t)~LIVE_FIRST_LEVEL;
    }
    VEC_EACH(const struct access, access, &accesses) {
        if (access->texture != NO_TEXTURE && access->reads)
            liveness->live[access->texture] |=
                LIVE_FIRST_LEVEL | (access->mipmaps ? LIVE_MIPMAPS : 0);
    }
}

static void walk_back(struct liveness *liveness, const step_list *steps)
{
    for (size_t i = steps->count; i-- > 0;) {
        if (!is_dead(liveness, &steps->items[i]))
            step_back(liveness, &steps->items[i]);
    }
}

/* What is live between frames. A frame is followed by another, or after a resize by the set-up. */
static uint8_t *live_between_frames(struct liveness *liveness)
{
    const size_t count = liveness->plan->textures.count;
    uint8_t *between = NEW_ARRAY(liveness->scratch, uint8_t, count);

    for (bool grew = true; grew;) {
        grew = false;
        memcpy(liveness->live, between, count);
        for (int list = 0; list < 2; list++) {
            walk_back(liveness, list == 0 ? &liveness->plan->frame : &liveness->plan->setup);
            for (size_t i = 0; i < count; i++) {
                grew |= (liveness->live[i] & ~between[i]) != 0;
                between[i] |= liveness->live[i];
            }
        }
    }
    return between;
}

/* A target of another size stays, since it limits where the others are drawn. */
static void drop_dead_targets(const struct liveness *liveness, struct plan_target *target)
{
    for (int i = 0; i < target->color_count; i++) {
        const int texture = target->colors[i].texture;
        if (texture != NO_TEXTURE && !is_live(liveness, texture, LIVE_FIRST_LEVEL) &&
            extent_equal(&liveness->plan->textures.items[texture].extent, &target->extent))
            target->colors[i].texture = NO_TEXTURE;
    }
}

static void drop_dead_steps(struct liveness *liveness, step_list *steps)
{
    size_t first_kept = steps->count;
    for (size_t i = steps->count; i-- > 0;) {
        struct step step = steps->items[i];
        if (is_dead(liveness, &step))
            continue;

        if (step_target(&step))
            drop_dead_targets(liveness, step.kind == STEP_SCREEN ? &step.screen.target
                                                                 : &step.geometry.target);
        step_back(liveness, &step);
        steps->items[--first_kept] = step;
    }
    for (size_t i = first_kept; i < steps->count; i++)
        steps->items[i - first_kept] = steps->items[i];
    steps->count -= first_kept;
}

/* Several passes in a row often ask for the mipmaps of a buffer that none of them writes. */
static void drop_repeated_mipmaps(struct arena *scratch, struct plan *plan)
{
    bool *fresh = NEW_ARRAY(scratch, bool, plan->textures.count);
    size_t kept = 0;
    VEC_EACH(const struct step, step, &plan->frame) {
        if (step->kind == STEP_MIPMAP && fresh[step->mipmap.texture])
            continue;

        const access_list accesses = step_accesses(scratch, step);
        VEC_EACH(const struct access, access, &accesses) {
            if (access->texture != NO_TEXTURE && access->writes)
                fresh[access->texture] = step->kind == STEP_MIPMAP;
        }
        plan->frame.items[kept++] = *step;
    }
    plan->frame.count = kept;
}

/* After a copy both textures hold the history, and after a swap only one does. So they swap only
 * if the next frame writes all of the other before it reads any of it. */
static void swap_history(struct plan *plan, const uint8_t *between)
{
    step_list *frame = &plan->frame;
    size_t first = frame->count;
    while (first > 0 && frame->items[first - 1].kind == STEP_COPY)
        first--;

    size_t kept = first;
    for (size_t i = first; i < frame->count; i++) {
        const struct copy_step *copy = &frame->items[i].copy;
        struct plan_texture *from = &plan->textures.items[copy->from];
        struct plan_texture *to = &plan->textures.items[copy->to];
        if (between[copy->from] || (between[copy->to] & LIVE_MIPMAPS) || !is_plain_target(from) ||
            !is_plain_target(to)) {
            frame->items[kept++] = frame->items[i];
            continue;
        }

        from->partner = copy->to;
        to->partner = copy->from;
        if (from->levels != to->levels)
            from->levels = to->levels = ALL_LEVELS;
    }
    frame->count = kept;
}

static bool has_mipmap_step(const struct plan *plan, int texture)
{
    VEC_EACH(const struct step, step, &plan->frame) {
        if (step->kind == STEP_MIPMAP && step->mipmap.texture == texture)
            return true;
    }
    return false;
}

void plan_drop_dead_work(struct arena *arena, struct plan *plan)
{
    struct liveness liveness = {.scratch = arena_child(arena), .plan = plan};
    const size_t count = plan->textures.count;
    liveness.live = NEW_ARRAY(liveness.scratch, uint8_t, count);

    drop_repeated_mipmaps(liveness.scratch, plan);
    const uint8_t *between = live_between_frames(&liveness);
    memcpy(liveness.live, between, count);
    drop_dead_steps(&liveness, &plan->frame);
    drop_dead_steps(&liveness, &plan->setup);

    for (size_t i = 0; i < count; i++) {
        plan->textures.items[i].carries_over = between[i] != 0;
        if (plan->textures.items[i].levels == ALL_LEVELS && !has_mipmap_step(plan, (int)i))
            plan->textures.items[i].levels = 1;
    }
    swap_history(plan, between);
    arena_destroy(liveness.scratch);
}
