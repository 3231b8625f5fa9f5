#include "plan/plan.h"

#include "plan/access.h"
#include "plan/passes/barriers.h"
#include "plan/passes/optimise.h"

enum {
    LARGEST_SIDE = 1 << 30 /* far past any driver's limit, and still an int */
};

void extent_resolve(const struct extent *extent, int width, int height, int size[3])
{
    const int screen[2] = {width, height};
    for (int axis = 0; axis < 3; axis++) {
        size[axis] = extent->pixels[axis];
        if (axis < 2 && extent->scale[axis] != 0) {
            const float scaled = (float)screen[axis] * extent->scale[axis];
            size[axis] = scaled < (float)LARGEST_SIDE ? (int)scaled : LARGEST_SIDE;
        }
        if (size[axis] < 1)
            size[axis] = 1;
    }
}

bool extent_equal(const struct extent *a, const struct extent *b)
{
    int sizes[2][3];
    extent_resolve(a, 0, 0, sizes[0]);
    extent_resolve(b, 0, 0, sizes[1]);
    return a->scale[0] == b->scale[0] && a->scale[1] == b->scale[1] &&
           memcmp(sizes[0], sizes[1], sizeof sizes[0]) == 0;
}

int plan_add_texture(struct arena *arena, struct plan *plan, struct plan_texture texture)
{
    texture.twin = NO_TEXTURE;
    texture.memory = (int)plan->textures.count;
    if (texture.levels == 0)
        texture.levels = 1;
    VEC_PUSH(arena, &plan->textures, texture);
    return (int)plan->textures.count - 1;
}

static int add_texture_once(struct arena *arena, struct plan *plan, struct plan_texture texture)
{
    for (size_t i = 0; i < plan->textures.count; i++) {
        const struct plan_texture *other = &plan->textures.items[i];
        if (other->source == texture.source && strcmp(other->name, texture.name) == 0)
            return (int)i;
    }
    return plan_add_texture(arena, plan, texture);
}

int plan_neutral_texture(struct arena *arena, struct plan *plan, const struct glsl_uniform *uniform)
{
    static const char *const FORMATS[] = {
        [GLSL_FLOAT] = "RGBA8", [GLSL_INT] = "RGBA8I", [GLSL_UINT] = "RGBA8UI"};
    const char *format = uniform->shadow ? "DEPTH24" : FORMATS[uniform->scalar];

    /* An image may be stored to, so it must not be a texture that samplers count on being zero. */
    return add_texture_once(arena, plan,
                            (struct plan_texture){
                                .name = str_format(arena, "neutral %s", uniform->type),
                                .source = TEXTURE_CONSTANT,
                                .shape = uniform->shape,
                                .format = texture_format_named(str_from(format)),
                            });
}

int plan_host_texture(struct arena *arena, struct plan *plan, const char *id, enum material_map map)
{
    static const char *const MAPS[MAP_COUNT] = {"", " normals", " specular"};
    return add_texture_once(arena, plan,
                            (struct plan_texture){
                                .name = str_format(arena, "%s%s", id ? id : "mesh", MAPS[map]),
                                .source = id ? TEXTURE_HOST : TEXTURE_MESH,
                                .host_id = id,
                                .map = map,
                                .shape = GLSL_2D,
                                .format = texture_format_named(STR("RGBA8")),
                            });
}

static bool same_resource(const struct glsl_uniform *a, const struct glsl_uniform *b)
{
    if (a->kind == GLSL_UNIFORM_STORAGE)
        return a->binding == b->binding;
    return strcmp(a->printed_name, b->printed_name) == 0;
}

/* Returns false if the uniform is new; otherwise its earlier entry takes on its accesses. */
static bool merge_uniform(const uniform_list *list, const struct glsl_uniform *uniform)
{
    VEC_EACH(struct glsl_uniform, known, list) {
        if (same_resource(known, uniform)) {
            known->read |= uniform->read;
            known->written |= uniform->written;
            return true;
        }
    }
    return false;
}

static void add_uniform(struct arena *arena, struct plan_program *program,
                        struct glsl_uniform uniform)
{
    /* GL gives a block without a binding the first one. */
    if (uniform.binding < 0)
        uniform.binding = 0;

    uniform_list *list = uniform.kind == GLSL_UNIFORM_SAMPLER ? &program->samplers
                         : uniform.kind == GLSL_UNIFORM_IMAGE ? &program->images
                                                              : &program->storage;
    if (!merge_uniform(list, &uniform))
        VEC_PUSH(arena, list, uniform);
}

const struct plan_program *plan_add_program(struct arena *arena, struct plan *plan,
                                            struct plan_program program)
{
    for (int kind = 0; kind < STAGE_COUNT; kind++) {
        const struct glsl_stage *stage = program.glsl->stages[kind];
        for (size_t i = 0; stage && i < stage->uniforms.count; i++) {
            const struct glsl_uniform *uniform = &stage->uniforms.items[i];
            if (uniform->used && uniform->kind != GLSL_UNIFORM_VALUE)
                add_uniform(arena, &program, *uniform);
        }
    }

    const struct plan_program *added = arena_copy(arena, &program, 1, sizeof program);
    VEC_PUSH(arena, &plan->programs, added);
    return added;
}

static void mark_used_textures(struct arena *scratch, struct plan *plan, const step_list *steps)
{
    VEC_EACH(struct step, step, steps) {
        const access_list accesses = step_accesses(scratch, step);
        VEC_EACH(const struct access, access, &accesses) {
            if (!access->texture)
                continue;

            struct plan_texture *texture = &plan->textures.items[*access->texture];
            texture->used = true;
            if (texture->twin != NO_TEXTURE)
                plan->textures.items[texture->twin].used = true;
        }
    }
}

void plan_finish(struct arena *arena, struct plan *plan, bool optimise)
{
    plan->optimised = optimise;
    if (optimise) {
        plan_drop_dead_work(arena, plan);
        plan_share_memory(arena, plan);
    }
    plan_place_barriers(arena, plan);

    struct arena *scratch = arena_child(arena);
    mark_used_textures(scratch, plan, &plan->setup);
    mark_used_textures(scratch, plan, &plan->frame);
    arena_destroy(scratch);
}
