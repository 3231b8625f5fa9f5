/* Runs a pack in the host's OpenGL context. The renderer orders the frame; the host draws. */
#ifndef FOVEA_RENDERER_H
#define FOVEA_RENDERER_H

#include <fovea/pipeline.h>
#include <fovea/world.h>

/* Every call on a renderer needs the context that it was created in to be current. A call that
 * fails, or comes out of order, returns false and adds an error to the renderer's diagnostics. */
typedef struct fv_renderer fv_renderer;

/* glfwGetProcAddress and eglGetProcAddress fit as they are. */
typedef void (*fv_gl_function)(void);
typedef fv_gl_function (*fv_gl_loader)(const char *name);

/* Contexts that share objects with the renderer's, in which threads of the library compile. With
 * one for each core, loading is fastest and costs the host's own thread next to nothing. They must
 * be current on no thread of the host's. Destroy them after the renderer's own context, since Mesa
 * hands the last program that drew back to the context that compiled it. */
typedef struct fv_workers {
    void *const *contexts;
    size_t count;
    /* Makes one current on the calling thread, or with NULL none. It is given `user`. */
    void (*make_current)(void *user, void *context);
    void *user;
    FV_RESERVED(4);
} fv_workers;

/* The library copies all that this points to. */
typedef struct fv_renderer_desc {
    fv_gl_loader gl_loader;
    fv_workers workers;
    const char *cache_folder; /* where linked programs are kept between runs; NULL for nowhere */
    uint64_t cache_limit;     /* in bytes; the default is 256 MiB */
    bool debug_output;        /* takes over the context's debug callback and reports what it says */
    bool debug_groups; /* wraps each pass in a named group, for debuggers such as RenderDoc */
    FV_RESERVED(16);
} fv_renderer_desc;

/* Needs OpenGL 4.5 core or later. `diagnostics` must outlive the renderer. */
FV_API fv_renderer *fv_renderer_create(const fv_renderer_desc *desc, fv_diagnostics *diagnostics);
FV_API void fv_renderer_destroy(fv_renderer *renderer);

/* Reads the pack's files as they are now, builds it for this driver with its option values, and
 * compiles the programs that the renderer does not have already. So this one call also reloads,
 * applies options and changes dimension. If it fails, the pack before keeps drawing. */
FV_API bool fv_renderer_load(fv_renderer *renderer, const fv_pack *pack,
                             const fv_pipeline_desc *desc);

typedef enum fv_load_state {
    FV_LOAD_NONE,
    FV_LOAD_RUNNING,
    FV_LOAD_DONE,   /* said once: the new pack draws from now on */
    FV_LOAD_FAILED, /* said once: the diagnostics say why */
} fv_load_state;

/* The same without waiting. It needs neither `pack` nor `desc` once it returns, and takes the place
 * of a load that is still running. Poll between frames: without workers, each poll compiles for a
 * few milliseconds, or one program if that takes longer. `progress` gets 0 to 1, and may be NULL.
 */
FV_API bool fv_renderer_load_begin(fv_renderer *renderer, const fv_pack *pack,
                                   const fv_pipeline_desc *desc);
FV_API fv_load_state fv_renderer_load_poll(fv_renderer *renderer, float *progress);

/* Waits only for what the load's threads have in hand. */
FV_API void fv_renderer_load_cancel(fv_renderer *renderer);

/* The pipeline that is drawing, or NULL. It lives until another load succeeds. */
FV_API const fv_pipeline *fv_renderer_pipeline(const fv_renderer *renderer);

/* Where frames end up, and their size. A new size starts the pack's buffers afresh. */
FV_API bool fv_renderer_set_target(fv_renderer *renderer, uint32_t framebuffer, int width,
                                   int height);

/* 2D textures that the host owns, sampled with their own parameters. */
typedef struct fv_texture {
    uint32_t color;    /* 0 for plain white */
    uint32_t normals;  /* 0 for flat */
    uint32_t specular; /* 0 for none */
    int width;
    int height;
    FV_RESERVED(2);
} fv_texture;

#define FV_TEXTURE_BLOCK_ATLAS "minecraft:textures/atlas/blocks.png"
#define FV_TEXTURE_LIGHTMAP "minecraft:dynamic/lightmap_1"

/* Hands over a texture under its id in the game. Packs may ask for any by name; every host should
 * give the two above. It stays set across loads. */
FV_API bool fv_renderer_set_texture(fv_renderer *renderer, const char *id,
                                    const fv_texture *texture);

/* Sets the uniform at that index of fv_pipeline_desc.uniforms, from the next frame on.
 * It keeps its value across loads. */
FV_API bool fv_renderer_set_uniform(fv_renderer *renderer, size_t index, const void *value);

typedef enum fv_view_kind {
    FV_VIEW_CAMERA,
    FV_VIEW_SHADOW,
} fv_view_kind;

/* The point of view of a draw, and what the pack lets a host leave out of it. */
typedef struct fv_view {
    fv_view_kind kind;
    float model_view[16]; /* from positions relative to the camera */
    float projection[16];
    /* In the same positions, what lies where ax + by + cz + d < 0 for any plane may be left out.
     * A shadow's are not those of its projection, since packs distort it. */
    float planes[16][4];
    int plane_count;
    float keep_distance; /* nothing this near on every axis may be left out */
    float max_distance;  /* what is farther on any axis is left out; 0 for no limit */
    bool may_occlude;    /* what other terrain hides may be left out */
    FV_RESERVED(8);
} fv_view;

/* Geometry that is due. Its program, framebuffer, textures and fixed state are bound. */
typedef struct fv_draw {
    fv_geometry geometry;
    uint32_t primitive; /* draw triangles with this mode: GL_TRIANGLES, or GL_PATCHES */
    fv_view view;
    int repetition; /* how often this kind was due in this view before; draw the same again */
    bool two_sided; /* faces that look away from the view are drawn too */
    FV_RESERVED(8);
} fv_draw;

/* What changes between the meshes of one draw. Each draw starts as if all were zero, with the
 * block atlas on the kinds that have a texture. */
typedef struct fv_object {
    const fv_texture *texture;   /* NULL keeps the one that the draw started with */
    const float *model;          /* a mat4 applied before the view's; NULL for none */
    const float *texture_matrix; /* a mat4; NULL for none */
    float offset[3];             /* added to positions: from the camera to the mesh's origin */
    float entity_color[4];       /* a tint, and in alpha how much of it */
    int32_t entity_id;
    int32_t block_entity_id;
    int32_t item_id;
    FV_RESERVED(8);
} fv_object;

/* One frame:
 *
 *     fv_frame_begin(renderer, &world);
 *     fv_draw draw;
 *     while (fv_frame_next(renderer, &draw))
 *         draw_my_meshes(draw.geometry, &draw.view);
 *
 * fv_frame_next runs passes until geometry is due, and returns false once the picture is in the
 * target. Between two calls, the host binds vertex arrays and buffers, calls fv_frame_object, and
 * draws. It leaves other GL state as it found it. */
FV_API bool fv_frame_begin(fv_renderer *renderer, const fv_world *world);
FV_API bool fv_frame_next(fv_renderer *renderer, fv_draw *draw);
FV_API bool fv_frame_object(fv_renderer *renderer, const fv_object *object);

/* Binds all of the present draw again, with a zeroed object, after the host has changed other GL
 * state in the middle of it: to run a culling shader, say. */
FV_API bool fv_frame_resume(fv_renderer *renderer);

typedef struct fv_stats {
    int gl_errors;       /* counted only with debug_output */
    int programs_linked; /* this and the next two are of the last load that ended */
    int programs_failed;
    int programs_compiled; /* those of the linked that came from no cache and no earlier load */
    const char *const *passes_run; /* the programs of the last frame, in order */
    size_t pass_count;
    const float *pass_ms;  /* GPU time of each, a few frames ago; NULL unless passes are timed */
    uint64_t target_bytes; /* of the textures that the frame draws to */
} fv_stats;

/* The renderer owns the result, which holds until the next call on it. */
FV_API const fv_stats *fv_renderer_stats(fv_renderer *renderer);

#endif
