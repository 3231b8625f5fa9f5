/* Asks the current context what it offers. */
#ifndef RUNTIME_DRIVER_DRIVER_QUERY_H
#define RUNTIME_DRIVER_DRIVER_QUERY_H

#include "base/arena.h"
#include "glsl/driver.h"

#include <glad/gl.h>

struct driver driver_query(struct arena *arena, const GladGLContext *gl);

#endif
