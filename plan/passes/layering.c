#include "plan/passes/layering.h"

#include "plan/access.h"

static bool is_seen(const struct step *step, fv_geometry kind)
{
    return step->kind == STEP_GEOMETRY && step->geometry.kind == kind &&
           step->geometry.view == FV_VIEW_CAMERA &&
           step->geometry.target.depth.texture != NO_TEXTURE;
}

/* With bindings of its own, which later passes over the plan may change. */
static struct step duplicate(struct arena *arena, const struct step *step)
{
    struct step copy = *step;
    struct bindings *bindings = &copy.geometry.bindings;
    bindings->samplers = arena_copy(arena, bindings->samplers, bindings->program->samplers.count,
                                    sizeof *bindings->samplers);
    return copy;
}

static struct step depth_only(struct arena *arena, const struct step *step)
{
    struct step copy = duplicate(arena, step);
    copy.geometry.target.color_count = 0;
    return copy;
}

/* A hidden surface still counts if it is blended with, stores something, or reads its own targets.
 */
static bool shows_only_the_nearest(struct arena *scratch, const struct step *step)
{
    for (int i = 0; i < step->geometry.target.color_count; i++) {
        if (step->geometry.target.blends[i].enabled)
            return false;
    }

    const access_list accesses = step_accesses(scratch, step);
    VEC_EACH(const struct access, access, &accesses) {
        if (access_is_store(access) || (access->way == BARRIER_TEXTURE_FETCH &&
                                        access->texture == step->geometry.target.depth.texture))
            return false;
    }
    return true;
}

static bool is_opaque_terrain(const struct step *step)
{
    return is_seen(step, FV_GEOMETRY_TERRAIN_SOLID) || is_seen(step, FV_GEOMETRY_TERRAIN_CUTOUT);
}

void plan_add_depth_prepass(struct arena *arena, struct plan *plan)
{
    const step_list steps = plan->frame;
    plan->frame = (step_list){0};

    for (size_t first = 0, end; first < steps.count; first = end) {
        for (end = first; end < steps.count && is_opaque_terrain(&steps.items[end]) &&
                          shows_only_the_nearest(arena, &steps.items[end]);
             end++)
            VEC_PUSH(arena, &plan->frame, depth_only(arena, &steps.items[end]));

        end += end == first;
        for (size_t i = first; i < end; i++)
            VEC_PUSH(arena, &plan->frame, steps.items[i]);
    }
}

struct peeler {
    struct arena *arena;
    struct plan *plan;
    const struct step *step;
    size_t bound_sampler;
};

static bool find_bound_sampler(struct peeler *peeler)
{
    const uniform_list *samplers = &peeler->step->geometry.bindings.program->samplers;
    for (size_t i = 0; i < samplers->count; i++) {
        peeler->bound_sampler = i;
        if (strcmp(samplers->items[i].name, GLSL_PEEL_BOUND) == 0)
            return true;
    }
    return false;
}

/* Leaves in `layer` the farthest surface that is nearer than `bound`, or 0 where there is none. */
static void find_layer(const struct peeler *peeler, int layer, int bound, enum peel peel)
{
    struct step step = depth_only(peeler->arena, peeler->step);
    step.geometry.target.depth = (struct attachment){.texture = layer};
    step.geometry.flags &= ~(unsigned)GEOMETRY_NO_DEPTH_WRITE;
    step.geometry.depth_test = DEPTH_FARTHER;
    step.geometry.peel = peel;
    step.geometry.bindings.samplers[peeler->bound_sampler].texture = bound;
    step.geometry.bindings.samplers[peeler->bound_sampler].sampling = 0;

    VEC_PUSH(peeler->arena, &peeler->plan->frame,
             (struct step){.kind = STEP_CLEAR, .clear.texture = layer});
    VEC_PUSH(peeler->arena, &peeler->plan->frame, step);
}

static void shade(const struct peeler *peeler, int layer, enum depth_test test)
{
    struct step step = duplicate(peeler->arena, peeler->step);
    step.geometry.target.depth = (struct attachment){.texture = layer};
    step.geometry.flags |= GEOMETRY_NO_DEPTH_WRITE;
    step.geometry.depth_test = test;
    VEC_PUSH(peeler->arena, &peeler->plan->frame, step);
}

static int add_layer_texture(const struct peeler *peeler, const char *name)
{
    /* Floats hold a fragment's depth as the shader sees it, so no layer is found twice. */
    return plan_add_texture(peeler->arena, peeler->plan,
                            (struct plan_texture){
                                .name = name,
                                .shape = GLSL_2D,
                                .format = texture_format_named(STR("DEPTH32F")),
                                .extent = peeler->step->geometry.target.extent,
                            });
}

/* Peeling starts at the back, so that what is left after the last layer can still go on top, in the
 * host's order. Too few layers then cost exactness, but never a surface. */
static void peel(const struct peeler *peeler, int layers)
{
    const int textures[] = {add_layer_texture(peeler, "peel"),
                            add_layer_texture(peeler, "peel.alt")};
    int bound = peeler->step->geometry.target.depth.texture;

    for (int i = 0; i < layers; i++) {
        find_layer(peeler, textures[i % 2], bound, i == 0 ? PEEL_FIRST : PEEL_NEXT);
        bound = textures[i % 2];
        shade(peeler, bound, DEPTH_EQUAL);
    }
    shade(peeler, bound, DEPTH_NEARER);
    VEC_PUSH(peeler->arena, &peeler->plan->frame, depth_only(peeler->arena, peeler->step));
}

void plan_peel_translucents(struct arena *arena, struct plan *plan, int layers)
{
    const step_list steps = plan->frame;
    plan->frame = (step_list){0};

    VEC_EACH(const struct step, step, &steps) {
        struct peeler peeler = {.arena = arena, .plan = plan, .step = step};
        if (is_seen(step, FV_GEOMETRY_TERRAIN_TRANSLUCENT) && find_bound_sampler(&peeler))
            peel(&peeler, layers);
        else
            VEC_PUSH(arena, &plan->frame, *step);
    }
}
