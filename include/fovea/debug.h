/* Looking inside a running frame, for viewers and tools. */
#ifndef FOVEA_DEBUG_H
#define FOVEA_DEBUG_H

#include <fovea/renderer.h>

/* A copy of a buffer as it is after a pass, updated in every frame. The renderer owns it, and
 * its GL object, until fv_renderer_unwatch or the next load that succeeds. */
typedef struct fv_watch {
    uint32_t object; /* a texture, or a buffer; 0 until a frame has run that pass */
    uint32_t target; /* GL_TEXTURE_2D and the like, or GL_SHADER_STORAGE_BUFFER */
    int size[3];     /* of a texture */
    int channels;
    fv_type type; /* FV_FLOAT or FV_INT: how a shader sees a channel */
    bool is_unsigned;
    bool is_depth;
    const char *format; /* "RGBA16F" */
    uint64_t bytes;     /* of a buffer */
} fv_watch;

/* The names of the buffers that can be watched, and of the passes in order. NULL past the end. */
FV_API const char *fv_pipeline_buffer(const fv_pipeline *pipeline, size_t index);
FV_API const char *fv_pipeline_pass(const fv_pipeline *pipeline, size_t index);

/* Starts copying a buffer after a pass, or at the end of the frame if `pass` is NULL. The pack must
 * have been loaded as `unoptimised`, since the optimiser discards what the picture does not need.
 * Returns NULL, with an error in the diagnostics, if it was not, or if a name is unknown. */
FV_API const fv_watch *fv_renderer_watch(fv_renderer *renderer, const char *buffer,
                                         const char *pass);
FV_API void fv_renderer_unwatch(fv_renderer *renderer, const fv_watch *watch);

/* Turns fv_stats.pass_ms on or off. Timing never makes a frame wait for the GPU. */
FV_API bool fv_renderer_time_passes(fv_renderer *renderer, bool on);

/* Turns the search for a NaN or an infinity on or off. The first pass that leaves one in a buffer
 * of floats gets a warning in the diagnostics, and the search ends. Until then every pass waits for
 * the GPU. Returns false if there is no renderer, or a frame has begun. */
FV_API bool fv_renderer_trace_nan(fv_renderer *renderer, bool on);

#endif
