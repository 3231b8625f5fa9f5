/* Shorthand for the files of a tiny pack, for use inside FILES(...). */
#ifndef TEST_SUPPORT_TINY_PACK_H
#define TEST_SUPPORT_TINY_PACK_H

#include "test/support/scratch.h"

#define VERSION "#version 450 compatibility\n"

/* Hands on `uv`, `tint`, and the position in `place`. */
#define PLAIN_VERTEX                                                                 \
    VERSION "out vec2 uv; out vec4 tint; out vec3 place;\n"                          \
            "void main() { gl_Position = ftransform(); uv = gl_MultiTexCoord0.xy;\n" \
            "              tint = gl_Color; place = gl_Vertex.xyz; }\n"

/* clang-format off */
/* A program whose fragment stage has `head` on its third line, before a main of `body`. */
#define PROGRAM(name, head, body) \
    {"shaders/" name ".vsh", PLAIN_VERTEX}, \
    {"shaders/" name ".fsh", VERSION "in vec2 uv; in vec4 tint; in vec3 place;\n" head \
                             "\nvoid main() { " body " }\n"}

/* A pass that writes one colour to the buffers of a DRAWBUFFERS list. */
#define WRITES(name, buffer, head, color) \
    PROGRAM(name, "/* RENDERTARGETS: " buffer " */\n" head, "gl_FragData[0] = " color ";")

#define FINAL(head, color) PROGRAM("final", head, "gl_FragColor = " color ";")

/* A final pass that shows one sampler as it is. */
#define SHOWS(sampler) FINAL("uniform sampler2D " sampler ";", "texture(" sampler ", uv)")

#define COMPUTE(name, head, body) \
    {"shaders/" name ".csh", "#version 450\n" head "\nvoid main() { " body " }\n"}

#define PROPERTIES(text) {"shaders/shaders.properties", text}
/* clang-format on */

/* The head of a compute program with one invocation. */
#define ONCE "layout(local_size_x = 1) in;\nconst ivec3 workGroups = ivec3(1, 1, 1);\n"

/* A directive, where the compiler does not see it. */
#define DIRECTIVE(text) "/*\n" text "\n*/\n"

#endif
