#include "client/support/gl_program.h"

#include "base/str.h"

#include <stdlib.h>
#include <string.h>

static const char *shader_text(const struct program_files *files, const char *path)
{
    for (size_t i = 0; path && files->files[i][0]; i++) {
        if (strcmp(files->files[i][0], path) == 0)
            return files->files[i][1];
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
    *error = log ? heap_format("the driver refuses the built-in shader %s: %s", path, log) : NULL;
    free(log);
}

static bool attach_stage(const GladGLContext *gl, GLuint program, GLenum stage,
                         const struct program_files *files, const char *path, char **error)
{
    if (!path)
        return true;

    const char *texts[] = {"#version 450 core\n", files->macros ? files->macros : "",
                           shader_text(files, files->shared), "#line 1\n",
                           shader_text(files, path)};
    GLuint shader = gl->CreateShader(stage);
    gl->ShaderSource(shader, COUNT_OF(texts), texts, NULL);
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
    const char *name = files->compute ? files->compute : files->vertex;
    GLuint program = gl->CreateProgram();
    gl->ObjectLabel(GL_PROGRAM, program, -1, name);
    GLint linked = GL_FALSE;
    if (attach_stage(gl, program, GL_VERTEX_SHADER, files, files->vertex, error) &&
        attach_stage(gl, program, GL_FRAGMENT_SHADER, files, files->fragment, error) &&
        attach_stage(gl, program, GL_COMPUTE_SHADER, files, files->compute, error)) {
        gl->LinkProgram(program);
        gl->GetProgramiv(program, GL_LINK_STATUS, &linked);
        if (!linked)
            explain_failure(program, gl->GetProgramiv, gl->GetProgramInfoLog, name, error);
    }
    if (linked)
        return program;

    gl->DeleteProgram(program);
    return 0;
}
