/* The built-in uniforms, as two std140 blocks and as a table. */
#ifndef PACKPARSER_IRIS_FORMAT_UNIFORMS_H
#define PACKPARSER_IRIS_FORMAT_UNIFORMS_H

#include "glsl/glsl.h"

enum {
    FRAME_BLOCK_BINDING,
    DRAW_BLOCK_BINDING,
};

/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define STD140_FLOAT(name) float name
#define STD140_VEC2(name) _Alignas(8) float name[2]
#define STD140_VEC3(name) _Alignas(16) float name[3]
#define STD140_VEC4(name) _Alignas(16) float name[4]
#define STD140_INT(name) int32_t name
#define STD140_IVEC2(name) _Alignas(8) int32_t name[2]
#define STD140_IVEC3(name) _Alignas(16) int32_t name[3]
#define STD140_IVEC4(name) _Alignas(16) int32_t name[4]
#define STD140_BOOL(name) int32_t name
#define STD140_MAT3(name) _Alignas(16) float name[3][4]
#define STD140_MAT4(name) _Alignas(16) float name[4][4]
/* NOLINTEND(bugprone-macro-parentheses) */

/* The host's uniforms and the pack's custom ones follow it in the same block. */
struct frame_uniforms { /* NOLINT(clang-analyzer-optin.performance.Padding): std140 decides */
#define FRAME(name, type) STD140_##type(name);
#define DRAW(name, type)
#include "packparser/iris/format/uniforms.def"
#undef FRAME
#undef DRAW
};

struct draw_uniforms {
#define FRAME(name, type)
#define DRAW(name, type) STD140_##type(name);
#include "packparser/iris/format/uniforms.def"
#undef FRAME
#undef DRAW
};

struct builtin_uniform {
    const char *name;
    struct glsl_slot slot;
};

extern const struct builtin_uniform BUILTIN_UNIFORMS[];
extern const size_t BUILTIN_UNIFORM_COUNT;

/* As GLSL spells it. */
const char *uniform_type_name(fv_type type);

/* In a std140 block. */
size_t uniform_type_size(fv_type type);

#endif
