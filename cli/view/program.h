/* The viewer's own GL programs, from cli/view/shaders. */
#ifndef CLI_VIEW_PROGRAM_H
#define CLI_VIEW_PROGRAM_H

#include <glad/gl.h>

/* Links NAME.vsh with NAME.fsh, each after the lines in `macros`. Returns 0 after saying why not.
 */
GLuint view_program_create(const GladGLContext *gl, const char *name, const char *macros);

#endif
