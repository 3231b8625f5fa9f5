/* `render --dump`: saves a buffer as it stood after a pass, and says what is in it. */
#ifndef CLI_RENDER_DUMP_H
#define CLI_RENDER_DUMP_H

#include <fovea/fovea.h>

#include <glad/gl.h>

/* `request` is BUFFER[@PASS]=FILE. Returns NULL, with an error in the renderer's diagnostics, if
 * the pack has no such buffer or pass. */
const fv_watch *dump_watch(fv_renderer *renderer, const char *request);

/* Returns false after saying why. */
bool dump_save(const GladGLContext *gl, const fv_watch *watch, const char *request);

#endif
