#include "packparser/iris/format/uniforms.h"

const struct builtin_uniform BUILTIN_UNIFORMS[] = {
#define FRAME(name, type) \
    {#name, {FV_##type, FRAME_BLOCK_BINDING, offsetof(struct frame_uniforms, name)}},
#define DRAW(name, type) \
    {#name, {FV_##type, DRAW_BLOCK_BINDING, offsetof(struct draw_uniforms, name)}},
#include "packparser/iris/format/uniforms.def"
};

const size_t BUILTIN_UNIFORM_COUNT = COUNT_OF(BUILTIN_UNIFORMS);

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
