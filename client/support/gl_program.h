/* GL programs that are no pack's: the client's own, and the viewer's. */
#ifndef CLIENT_SUPPORT_GL_PROGRAM_H
#define CLIENT_SUPPORT_GL_PROGRAM_H

#include <glad/gl.h>

/* The files of client/shaders/. */
extern const char *const client_shader_files[][2];

/* The paths name rows of `files`, a table made by scripts/embed. Any of them may be NULL. Each
 * stage is the version line, then `macros`, then the `shared` file, then its own file. */
struct program_files {
    const char *const (*files)[2];
    const char *macros;
    const char *shared;
    const char *vertex;
    const char *fragment;
    const char *compute;
};

/* On failure it returns 0, and sets `error` to a sentence for the caller to free, or to NULL if
 * memory ran out. */
GLuint create_program(const GladGLContext *gl, const struct program_files *files, char **error);

#endif
