#include "cli/view/program.h"

#include "cli/terminal.h"

#include <stdlib.h>
#include <string.h>

extern const char *const view_shader_files[][2];

static const char *source_of(const char *name, const char *extension)
{
    const size_t length = strlen(name);
    for (size_t i = 0; view_shader_files[i][0]; i++) {
        const char *path = view_shader_files[i][0];
        if (strncmp(path, name, length) == 0 && strcmp(path + length, extension) == 0)
            return view_shader_files[i][1];
    }
    return "";
}

static void attach(const GladGLContext *gl, GLuint program, GLenum stage, const char *macros,
                   const char *source)
{
    const GLuint shader = gl->CreateShader(stage);
    gl->ShaderSource(shader, 3, (const char *[]){"#version 450 core\n", macros, source}, NULL);
    gl->CompileShader(shader);
    gl->AttachShader(program, shader);
    gl->DeleteShader(shader);
}

GLuint view_program_create(const GladGLContext *gl, const char *name, const char *macros)
{
    const GLuint program = gl->CreateProgram();
    gl->ObjectLabel(GL_PROGRAM, program, -1, name);
    attach(gl, program, GL_VERTEX_SHADER, macros, source_of(name, ".vsh"));
    attach(gl, program, GL_FRAGMENT_SHADER, macros, source_of(name, ".fsh"));
    gl->LinkProgram(program);

    GLint linked, length;
    gl->GetProgramiv(program, GL_LINK_STATUS, &linked);
    if (linked)
        return program;

    gl->GetProgramiv(program, GL_INFO_LOG_LENGTH, &length);
    char *log = must(calloc((size_t)length + 1, 1));
    gl->GetProgramInfoLog(program, length, NULL, log);
    complain("the driver refuses the viewer's '%s' program: %s", name, log);
    free(log);
    gl->DeleteProgram(program);
    return 0;
}
