#include "plan/uniforms.h"

static const struct {
    const char *name;
    size_t size;
} TYPES[] = {
    [FV_FLOAT] = {"float", 4},  [FV_VEC2] = {"vec2", 8},    [FV_VEC3] = {"vec3", 12},
    [FV_VEC4] = {"vec4", 16},   [FV_INT] = {"int", 4},      [FV_IVEC2] = {"ivec2", 8},
    [FV_IVEC3] = {"ivec3", 12}, [FV_IVEC4] = {"ivec4", 16}, [FV_BOOL] = {"bool", 4},
    [FV_MAT3] = {"mat3", 48},   [FV_MAT4] = {"mat4", 64},
};

const char *uniform_type_name(fv_type type)
{
    return TYPES[type].name;
}

size_t uniform_type_size(fv_type type)
{
    return TYPES[type].size;
}

static size_t round_up(size_t size, size_t alignment)
{
    return (size + alignment - 1) / alignment * alignment;
}

size_t plan_uniforms_block_size(const struct plan_uniforms *uniforms)
{
    return round_up(uniforms->frame_size, 16);
}

struct glsl_slot plan_uniforms_allocate(struct plan_uniforms *uniforms, fv_type type)
{
    const size_t size = uniform_type_size(type);
    const size_t offset = round_up(uniforms->frame_size, size > 8 ? 16 : size);
    uniforms->frame_size = offset + size;
    return (struct glsl_slot){.type = type, .binding = FRAME_BLOCK_BINDING, .offset = (int)offset};
}

void plan_uniforms_name(struct arena *arena, struct plan_uniforms *uniforms, struct str name,
                        struct glsl_slot slot)
{
    map_put(arena, &uniforms->slots, str_from(str_copy(arena, name)),
            arena_copy(arena, &slot, 1, sizeof slot));
}

struct plan_uniforms *plan_uniforms_create(struct arena *arena, const struct uniform_set *builtin,
                                           const fv_pipeline_desc *desc, struct reporter *reporter)
{
    struct plan_uniforms *uniforms = NEW(arena, struct plan_uniforms);
    uniforms->builtin = builtin;
    uniforms->frame_size = builtin->frame_size;
    VEC_EACH(const struct builtin_uniform, uniform, builtin)
        map_put_const(arena, &uniforms->slots, str_from(uniform->name), &uniform->slot);

    for (size_t i = 0; i < desc->uniform_count; i++) {
        const fv_uniform *uniform = &desc->uniforms[i];
        if (!uniform->name || (unsigned)uniform->type > FV_MAT4) {
            report(reporter, &PROBLEM_MISUSE, (struct location){0},
                   "the host's uniform number %zu lacks a name or a valid type", i);
            continue;
        }

        const struct glsl_slot slot = plan_uniforms_allocate(uniforms, uniform->type);
        VEC_PUSH(arena, &uniforms->host, slot);
        plan_uniforms_name(arena, uniforms, str_from(uniform->name), slot);
    }
    return uniforms;
}
