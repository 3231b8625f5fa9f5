/* Gives one piece of memory to textures whose parts of the frame do not overlap. */
#include "plan/access.h"
#include "plan/passes/optimise.h"

/* Steps of the frame, with dispatches that may run at once counted as one. */
struct span {
    size_t first;
    size_t last;
    bool used;
    bool pinned; /* to memory of its own */
};

static bool touches(struct arena *scratch, const struct step *step, int texture)
{
    const access_list accesses = step_accesses(scratch, step);
    VEC_EACH(const struct access, access, &accesses) {
        if (access->texture != NO_TEXTURE && access->texture == texture)
            return true;
    }
    return false;
}

static size_t batch_start(const step_list *steps, size_t index)
{
    while (step_is_concurrent(&steps->items[index]))
        index--;
    return index;
}

/* A texture is free for others until its clear, so each clear waits for the step that needs it. */
static void delay_clears(struct arena *scratch, step_list *steps)
{
    for (size_t i = steps->count; i-- > 0;) {
        const struct step moved = steps->items[i];
        if (moved.kind != STEP_CLEAR)
            continue;

        size_t user = i + 1;
        while (user < steps->count && !touches(scratch, &steps->items[user], moved.clear.texture))
            user++;
        if (user == steps->count)
            continue;

        const size_t place = batch_start(steps, user) - 1;
        memmove(&steps->items[i], &steps->items[i + 1], (place - i) * sizeof moved);
        steps->items[place] = moved;
    }
}

static struct span *find_spans(struct arena *scratch, struct plan *plan)
{
    struct span *spans = NEW_ARRAY(scratch, struct span, plan->textures.count);
    for (size_t i = 0; i < plan->frame.count; i++) {
        const access_list accesses = step_accesses(scratch, &plan->frame.items[i]);
        VEC_EACH(const struct access, access, &accesses) {
            if (access->texture == NO_TEXTURE)
                continue;

            struct span *span = &spans[access->texture];
            span->last = batch_start(&plan->frame, i);
            span->first = span->used ? span->first : span->last;
            span->used = true;
        }
    }

    for (int i = 0; i < (int)plan->textures.count; i++) {
        const struct plan_texture *texture = &plan->textures.items[i];
        spans[i].pinned =
            !is_plain_target(texture) || texture->carries_over || texture->partner != NO_TEXTURE;
        for (size_t step = 0; spans[i].used && step < plan->setup.count; step++)
            spans[i].pinned |= touches(scratch, &plan->setup.items[step], i);
    }
    return spans;
}

static bool same_kind(const struct plan_texture *a, const struct plan_texture *b)
{
    return a->shape == b->shape && a->format->gl == b->format->gl && a->levels == b->levels &&
           a->grey == b->grey && extent_equal(&a->extent, &b->extent);
}

/* Spans come here in the order in which they start, so an owner's only ever grows at its end. */
static void find_owner(struct plan *plan, struct span *spans, int texture)
{
    struct plan_texture *textures = plan->textures.items;
    for (int owner = 0; owner < (int)plan->textures.count; owner++) {
        struct span *span = &spans[owner];
        if (span->used && !span->pinned && textures[owner].memory == owner &&
            span->last < spans[texture].first && same_kind(&textures[owner], &textures[texture])) {
            textures[texture].memory = owner;
            span->last = spans[texture].last;
            return;
        }
    }
}

void plan_share_memory(struct arena *arena, struct plan *plan)
{
    struct arena *scratch = arena_child(arena);
    delay_clears(scratch, &plan->frame);

    struct span *spans = find_spans(scratch, plan);
    for (size_t step = 0; step < plan->frame.count; step++) {
        for (int i = 0; i < (int)plan->textures.count; i++) {
            if (spans[i].used && !spans[i].pinned && spans[i].first == step)
                find_owner(plan, spans, i);
        }
    }
    arena_destroy(scratch);
}
