#include "client/support/gl_program.h"

#include "client/support/support.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>

extern const char *const client_shader_files[][2];

static const char *shader_text(const char *path)
{
    for (size_t i = 0; path && client_shader_files[i][0]; i++) {
        if (strcmp(client_shader_files[i][0], path) == 0)
            return client_shader_files[i][1];
    }
    return "";
}

/* `get_log` and `get_value` are those for a shader, or those for a program. */
static void explain_failure(GLuint object, PFNGLGETSHADERIVPROC get_value,
                            PFNGLGETSHADERINFOLOGPROC get_log, const char *path, char **error)
{
    GLint length = 0;
    get_value(object, GL_INFO_LOG_LENGTH, &length);
    char *log = calloc((size_t)length + 1, 1);
    if (log)
        get_log(object, length, NULL, log);
    if (!log || asprintf(error, "the driver refuses the client's shader %s: %s", path, log) < 0)
        *error = NULL;
    free(log);
}

static bool attach_stage(const GladGLContext *gl, GLuint program, GLenum stage, const char *shared,
                         const char *path, char **error)
{
    if (!path)
        return true;

    const char *texts[] = {"#version 450 core\n", shader_text(shared), "#line 1\n",
                           shader_text(path)};
    GLuint shader = gl->CreateShader(stage);
    gl->ShaderSource(shader, LENGTH_OF(texts), texts, NULL);
    gl->CompileShader(shader);

    GLint compiled;
    gl->GetShaderiv(shader, GL_COMPILE_STATUS, &compiled);
    if (compiled)
        gl->AttachShader(program, shader);
    else
        explain_failure(shader, gl->GetShaderiv, gl->GetShaderInfoLog, path, error);
    gl->DeleteShader(shader);
    return compiled;
}

GLuint create_program(const GladGLContext *gl, const struct program_files *files, char **error)
{
    GLuint program = gl->CreateProgram();
    GLint linked = GL_FALSE;
    if (attach_stage(gl, program, GL_VERTEX_SHADER, files->shared, files->vertex, error) &&
        attach_stage(gl, program, GL_FRAGMENT_SHADER, files->shared, files->fragment, error) &&
        attach_stage(gl, program, GL_COMPUTE_SHADER, files->shared, files->compute, error)) {
        gl->LinkProgram(program);
        gl->GetProgramiv(program, GL_LINK_STATUS, &linked);
        if (!linked)
            explain_failure(program, gl->GetProgramiv, gl->GetProgramInfoLog,
                            files->compute ? files->compute : files->vertex, error);
    }
    if (linked)
        return program;

    gl->DeleteProgram(program);
    return 0;
}
