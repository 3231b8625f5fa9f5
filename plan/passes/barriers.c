#include "plan/passes/barriers.h"

#include "plan/access.h"

enum {
    STORES = BARRIER_IMAGE | BARRIER_STORAGE,
    MEMORY_BARRIERS = BARRIER_FEEDBACK - 1,
};

/* The barriers that have not been issued since something happened to a resource. */
struct hazard {
    unsigned after_store;  /* any later access needs the one for its way */
    unsigned after_access; /* a later store must not overtake it */
    unsigned after_draw;   /* a draw that also samples it needs a texture barrier */
};

struct tracker {
    struct arena *scratch;
    const struct plan *plan;
    struct hazard *hazards; /* textures, then buffers, then one for buffers that do not exist */
    size_t count;
};

static struct hazard *hazard_of(const struct tracker *tracker, const struct access *access)
{
    const struct plan *plan = tracker->plan;
    if (access->texture != NO_TEXTURE) {
        /* Textures that share memory count as one, and so do ping-pong partners, which trade
         * places. */
        const int texture = plan->textures.items[access->texture].memory;
        const int partner = plan->textures.items[texture].partner;
        return &tracker->hazards[partner != NO_TEXTURE && partner < texture ? partner : texture];
    }

    size_t i = 0;
    while (i < plan->buffers.count && plan->buffers.items[i].binding != access->binding)
        i++;
    return &tracker->hazards[plan->textures.count + i];
}

static bool is_attached(const access_list *accesses, int texture)
{
    VEC_EACH(const struct access, access, accesses) {
        if (access->way == BARRIER_FRAMEBUFFER && access->texture == texture)
            return true;
    }
    return false;
}

static unsigned barriers_needed(const struct tracker *tracker, const struct step *step)
{
    const access_list accesses = step_accesses(tracker->scratch, step);
    unsigned needed = 0;
    VEC_EACH(const struct access, access, &accesses) {
        const struct hazard *hazard = hazard_of(tracker, access);
        needed |= hazard->after_store & access->way;
        if (access_is_store(access))
            needed |= hazard->after_access & access->way;
        if (access->way == BARRIER_TEXTURE_FETCH && is_attached(&accesses, access->texture))
            needed |= hazard->after_draw;
    }
    return needed;
}

static void issue(struct tracker *tracker, unsigned barriers)
{
    for (size_t i = 0; barriers && i < tracker->count; i++) {
        tracker->hazards[i].after_store &= ~barriers;
        tracker->hazards[i].after_access &= ~barriers;
        tracker->hazards[i].after_draw &= ~barriers;
    }
}

static void perform(struct tracker *tracker, const struct step *step)
{
    const access_list accesses = step_accesses(tracker->scratch, step);
    VEC_EACH(const struct access, access, &accesses) {
        struct hazard *hazard = hazard_of(tracker, access);
        if (access->way != BARRIER_TEXTURE_UPDATE)
            hazard->after_access = STORES;
        if (access_is_store(access))
            hazard->after_store = MEMORY_BARRIERS;
        if (access->writes && access->way == BARRIER_FRAMEBUFFER)
            hazard->after_draw = BARRIER_FEEDBACK;
    }
}

/* Adds to `before` what each step needs. Concurrent dispatches share one barrier ahead of them. */
static void walk(struct tracker *tracker, const step_list *steps, unsigned *before)
{
    for (size_t first = 0, end; first < steps->count; first = end) {
        end = first + 1;
        while (end < steps->count && step_is_concurrent(&steps->items[end]))
            end++;

        for (size_t i = first; i < end; i++)
            before[first] |= barriers_needed(tracker, &steps->items[i]);
        issue(tracker, before[first]);
        for (size_t i = first; i < end; i++)
            perform(tracker, &steps->items[i]);
    }
}

static step_list with_barriers(struct arena *arena, const step_list *steps, const unsigned *before)
{
    step_list result = {0};
    for (size_t i = 0; i < steps->count; i++) {
        if (before[i])
            VEC_PUSH(arena, &result, (struct step){.kind = STEP_BARRIER, .barriers = before[i]});
        VEC_PUSH(arena, &result, steps->items[i]);
    }
    return result;
}

void plan_place_barriers(struct arena *arena, struct plan *plan)
{
    struct tracker tracker = {
        .scratch = arena_child(arena),
        .plan = plan,
        .count = plan->textures.count + plan->buffers.count + 1,
    };
    tracker.hazards = NEW_ARRAY(tracker.scratch, struct hazard, tracker.count);
    unsigned *in_setup = NEW_ARRAY(tracker.scratch, unsigned, plan->setup.count);
    unsigned *in_frame = NEW_ARRAY(tracker.scratch, unsigned, plan->frame.count);

    /* A frame follows the set-up or another frame; after a resize, the set-up follows a frame. */
    walk(&tracker, &plan->setup, in_setup);
    walk(&tracker, &plan->frame, in_frame);
    walk(&tracker, &plan->frame, in_frame);
    walk(&tracker, &plan->setup, in_setup);

    plan->setup = with_barriers(arena, &plan->setup, in_setup);
    plan->frame = with_barriers(arena, &plan->frame, in_frame);
    arena_destroy(tracker.scratch);
}
