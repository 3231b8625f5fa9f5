/* An OpenGL context with no display, through EGL. */
#ifndef CLI_HEADLESS_H
#define CLI_HEADLESS_H

#include <fovea/fovea.h>

#include <EGL/egl.h>
#include <glad/gl.h>

enum {
    MOST_WORKERS = 8
};

struct headless {
    EGLDisplay display;
    EGLContext context;
    fv_gl_loader loader;
    GladGLContext gl;
    EGLint minor_version;
    void *workers[MOST_WORKERS];
    size_t worker_count;
};

/* Makes a 4.6 or 4.5 core context current. Returns NULL, or else a sentence saying why not. */
const char *headless_open(struct headless *headless);
void headless_close(struct headless *headless);

/* Up to `count` contexts that share its objects. They last until it is closed. */
fv_workers headless_workers(struct headless *headless, size_t count);

#endif
