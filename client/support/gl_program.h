/* The client's own GL programs, from the files in client/shaders/. */
#ifndef CLIENT_SUPPORT_GL_PROGRAM_H
#define CLIENT_SUPPORT_GL_PROGRAM_H

#include <glad/gl.h>

/* Paths from client/shaders/, or NULL. Each stage follows the version line and `shared`. */
struct program_files {
    const char *shared;
    const char *vertex;
    const char *fragment;
    const char *compute;
};

/* On failure it returns 0 and sets `error` as client_create does. */
GLuint create_program(const GladGLContext *gl, const struct program_files *files, char **error);

#endif
