#include "client/draw/vertex_arrays.h"

GLuint create_vertex_array(const GladGLContext *gl, const struct attribute_format *formats,
                           size_t count)
{
    GLuint array;
    gl->CreateVertexArrays(1, &array);
    for (const struct attribute_format *format = formats; format < formats + count; format++) {
        gl->EnableVertexArrayAttrib(array, format->attribute);
        gl->VertexArrayAttribFormat(array, format->attribute, format->size, format->type,
                                    format->normalised, format->offset);
        gl->VertexArrayAttribBinding(array, format->attribute, format->binding);
    }
    return array;
}
