#include "plan/plan.h"

enum {
    LARGEST_SIDE = 1 << 30 /* far past any driver's limit, and still an int */
};

const struct bindings *step_bindings(const struct step *step)
{
    switch (step->kind) {
    case STEP_DISPATCH:
        return &step->dispatch.bindings;
    case STEP_SCREEN:
        return &step->screen.bindings;
    case STEP_GEOMETRY:
        return &step->geometry.bindings;
    default:
        return NULL;
    }
}

const struct plan_program *step_program(const struct step *step)
{
    const struct bindings *bindings = step_bindings(step);
    return bindings ? bindings->program : NULL;
}

const struct plan_target *step_target(const struct step *step)
{
    if (step->kind == STEP_SCREEN)
        return &step->screen.target;
    return step->kind == STEP_GEOMETRY ? &step->geometry.target : NULL;
}

int step_destination(const struct step *step)
{
    switch (step->kind) {
    case STEP_CLEAR:
        return step->clear.texture;
    case STEP_COPY:
        return step->copy.to;
    case STEP_MIPMAP:
        return step->mipmap.texture;
    default:
        return NO_TEXTURE;
    }
}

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
    texture.partner = NO_TEXTURE;
    texture.memory = (int)plan->textures.count;
    if (!texture.buffer)
        texture.buffer = texture.name;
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

const struct storage_buffer *plan_storage_buffer(const struct plan *plan, int binding)
{
    VEC_EACH(const struct storage_buffer, buffer, &plan->buffers) {
        if (buffer->binding == binding)
            return buffer;
    }
    return NULL;
}
