/* What stands behind an fv_renderer. */
#ifndef RUNTIME_FRAME_RENDERER_H
#define RUNTIME_FRAME_RENDERER_H

#include "runtime/driver/gl_state.h"
#include "runtime/executor/executor.h"
#include "runtime/programs/cache.h"

/* Where a frame has got to. */
struct frame {
    bool open;
    size_t next;                      /* of the executor's steps */
    const struct ready_step *drawing; /* the geometry that the host is drawing, or NULL */
    struct gl_state state;
    char draw_block[MOST_DRAW_BLOCK_BYTES]; /* as the GL buffer has it */
    bool draw_block_known;
};

struct fv_renderer {
    struct arena *arena; /* holds the renderer itself too */
    struct context context;
    struct program_store programs;
    struct executor *executor; /* or NULL */
    struct pending_load *load; /* or NULL */
    struct cache cache;
    fv_workers workers;

    GLuint target;
    int width, height;
    struct map host_textures; /* of fv_texture, by id */
    fv_texture atlas;

    struct frame frame;
    bool times_passes;
    bool traces_nan;
    fv_stats stats;
};

/* Reports that `call` was made wrongly, unless `holds`. Returns `holds`. */
bool renderer_expects(const fv_renderer *renderer, bool holds, const char *call,
                      const char *otherwise);

/* The same for a call that cannot be made during a frame. A NULL renderer is never idle. */
bool renderer_is_idle(const fv_renderer *renderer, const char *call);

/* Leaves the context as it is between frames. */
void frame_end(fv_renderer *renderer);

/* Makes a ready executor the one that draws. */
void renderer_adopt(fv_renderer *renderer, struct executor *executor);

/* The host's texture, or the plain one in its place. */
GLuint renderer_material_map(const fv_renderer *renderer, const fv_texture *texture,
                             enum material_map map);

#endif
