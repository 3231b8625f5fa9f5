/* Tells GL where the attributes of a vertex lie. */
#ifndef CLIENT_DRAW_VERTEX_ARRAYS_H
#define CLIENT_DRAW_VERTEX_ARRAYS_H

#include <fovea/fovea.h>
#include <glad/gl.h>

struct attribute_format {
    fv_attribute attribute;
    GLint size;
    GLenum type;
    GLboolean normalised;
    GLuint offset;
    GLuint binding;
};

GLuint create_vertex_array(const GladGLContext *gl, const struct attribute_format *formats,
                           size_t count);

#endif
