/* The frame plan: a flat list of steps over physical textures, with every choice already made.
 * It knows no pack format, and the executor needs nothing else. */
#ifndef PLAN_PLAN_H
#define PLAN_PLAN_H

#include "plan/geometry.h"
#include "plan/resources.h"
#include "plan/uniforms.h"
#include "plan/world_rules.h"

enum {
    NO_TEXTURE = -1,
    ALL_LEVELS = -1,
};

enum texture_source {
    TEXTURE_TARGET,   /* the frame writes it; it starts as zero */
    TEXTURE_CONSTANT, /* it holds `pixels` */
    TEXTURE_HOST,     /* the host's, by `host_id` */
    TEXTURE_MESH,     /* that of the mesh being drawn */
};

/* Which of the three in an fv_texture. */
enum material_map {
    MAP_COLOR,
    MAP_NORMALS,
    MAP_SPECULAR,
    MAP_COUNT,
};

struct plan_texture {
    const char *name;
    const char *buffer; /* its name in the pack, which both textures of a ping-pong buffer share */
    enum texture_source source;
    const char *host_id;
    enum material_map map;

    enum glsl_shape shape;
    const struct texture_format *format;
    struct extent extent;
    int levels; /* or ALL_LEVELS */
    struct pixels pixels;
    bool grey; /* reads as (r, r, r, 1), as depth did in the old GL that packs grew up on */

    int partner;       /* the texture that it swaps with after each frame, or NO_TEXTURE */
    int memory;        /* the texture whose memory it has: itself, unless they share */
    bool carries_over; /* a frame may read what the one before it left */
    bool used;         /* by any step; the others are not made */
    struct location where;
};

enum sampling {
    SAMPLE_LINEAR = 1 << 0,
    SAMPLE_MIPMAPS = 1 << 1,
    SAMPLE_REPEAT = 1 << 2,
    SAMPLE_COMPARE = 1 << 3,
    SAMPLE_NEAREST_LEVEL = 1 << 4, /* with both LINEAR and MIPMAPS: no blend between levels */
    SAMPLING_COUNT = 1 << 5,
};

/* A host's texture is sampled with its own parameters, whatever `sampling` says. */
struct plan_sampler {
    const struct glsl_uniform *uniform;
    int texture;
    unsigned sampling;
};

struct plan_image {
    const struct glsl_uniform *uniform;
    int texture;
    const struct texture_format *view; /* NULL for the texture's own format */
};

typedef VEC(struct glsl_uniform) uniform_list;

struct plan_program {
    const char *name; /* unique in the plan */
    const char *pass; /* as the pack calls it, which variants of one program share */
    bool built_in;
    /* The buffer that the pack lists for each output, in a format that numbers them; or NULL. */
    const int *listed_targets;
    int listed_target_count;
    const struct glsl_program *glsl;
    struct location where;
    /* Those that any stage uses, each once. A step binds the first two lists in this order. */
    uniform_list samplers;
    uniform_list images;
    uniform_list storage;
};

struct attachment {
    int texture; /* or NO_TEXTURE */
    int level;
    int layer; /* of an array */
};

struct plan_target {
    bool is_output; /* the host's framebuffer, which has no attachments here */
    struct attachment colors[MAX_TARGETS];
    struct blend blends[MAX_TARGETS];
    int color_count;
    struct attachment depth;
    struct extent extent; /* that the viewport is a part of */
    int level;            /* that the extent is halved to */
    struct viewport viewport;
    struct location where; /* of what lists the colours, if anything does */
};

enum barrier {
    BARRIER_TEXTURE_FETCH = 1 << 0,
    BARRIER_IMAGE = 1 << 1,
    BARRIER_STORAGE = 1 << 2,
    BARRIER_COMMAND = 1 << 3,
    BARRIER_FRAMEBUFFER = 1 << 4,
    BARRIER_TEXTURE_UPDATE = 1 << 5,
    BARRIER_FEEDBACK = 1 << 6, /* a draw samples what it draws to: a texture barrier */
    BARRIER_KIND_COUNT = 7,
};

enum step_kind {
    STEP_CLEAR,
    STEP_COPY,
    STEP_MIPMAP,
    STEP_BARRIER,
    STEP_DISPATCH,
    STEP_SCREEN,
    STEP_GEOMETRY,
};

enum depth_test {
    DEPTH_NOT_FARTHER,
    DEPTH_NEARER,
    DEPTH_EQUAL,
    DEPTH_FARTHER,
};

/* The values of fv_Peel in glsl/builtin/peel.glsl. */
enum peel {
    PEEL_NONE,
    PEEL_FIRST,
    PEEL_NEXT,
};

struct clear_step {
    int texture;
    int level;
    bool one_layer; /* fills only `layer` */
    int layer;
    float color[4];
    bool to_fog_color;
};

struct copy_step {
    int from, to;
};

struct mipmap_step {
    int texture;
};

/* A program with its resources, in the order of the program's own lists. */
struct bindings {
    const struct plan_program *program;
    struct plan_sampler *samplers;
    struct plan_image *images;
    const int *buffers_after; /* the texture behind each of plan.buffer_names once it has run */
};

struct dispatch_step {
    struct bindings bindings;
    struct dispatch size;
    struct extent domain; /* what a relative dispatch covers */
    bool concurrent;      /* may overlap the dispatch before it */
};

struct screen_step {
    struct bindings bindings;
    struct plan_target target;
    int layer;             /* of its target, for the program to read */
    bool has_six_vertices; /* two triangles, and not a fan of four */
};

struct geometry_step {
    struct bindings bindings;
    struct plan_target target;
    fv_geometry kind;
    fv_view_kind view;
    int cascade;     /* in a shadow that has cascades */
    unsigned flags;  /* geometry_flag bits, after the pack's own settings */
    float alpha_ref; /* negative for no test */
    enum depth_test depth_test;
    enum peel peel;
    float depth_offset[2]; /* the slope factor and the units of a polygon offset */
};

/* A texture that later steps cannot see, because a line of the pack flips its buffer. */
struct hidden_texture {
    int texture;
    struct location where; /* with no file if the front end has warned of that line */
};

struct step {
    enum step_kind kind;
    union {
        struct clear_step clear;
        struct copy_step copy;
        struct mipmap_step mipmap;
        unsigned barriers; /* enum barrier bits */
        struct dispatch_step dispatch;
        struct screen_step screen;
        struct geometry_step geometry;
    };
    VEC(struct hidden_texture) hidden; /* after this step; only the lints read it */
};

typedef VEC(struct step) step_list;

struct plan {
    VEC(struct plan_texture) textures;
    VEC(struct storage_buffer) buffers;
    VEC(const struct plan_program *) programs; /* all of the pack's, even those that never run */
    VEC(const char *) buffer_names;            /* what a user may ask to see */
    step_list setup;                           /* before the first frame of each size */
    step_list frame;
    struct world_rules world;
    const struct plan_uniforms *uniforms;
    bool optimised; /* if so, `buffers_after` no longer holds */
};

/* These return NULL for the kinds of step that have none. */
const struct bindings *step_bindings(const struct step *step);
const struct plan_program *step_program(const struct step *step);
const struct plan_target *step_target(const struct step *step);

/* The texture that a clear, a copy or a mipmap step writes; NO_TEXTURE for the other kinds. */
int step_destination(const struct step *step);

static inline bool step_is_concurrent(const struct step *step)
{
    return step->kind == STEP_DISPATCH && step->dispatch.concurrent;
}

/* The size in texels on a screen of that size. */
void extent_resolve(const struct extent *extent, int width, int height, int size[3]);
bool extent_equal(const struct extent *a, const struct extent *b);

static inline bool extent_is_relative(const struct extent *extent)
{
    return extent->scale[0] != 0 || extent->scale[1] != 0;
}

#define SCREEN_EXTENT ((struct extent){.scale = {1, 1}})

/* For front ends. A plan under construction lives in one arena. */
int plan_add_texture(struct arena *arena, struct plan *plan, struct plan_texture texture);
const struct plan_program *plan_add_program(struct arena *arena, struct plan *plan,
                                            struct plan_program program);

/* One texel of zero, or of the far depth for a sampler that compares, in the uniform's type. */
int plan_neutral_texture(struct arena *arena, struct plan *plan,
                         const struct glsl_uniform *uniform);

/* The host's texture with that id; with NULL, the mesh's. */
int plan_host_texture(struct arena *arena, struct plan *plan, const char *id,
                      enum material_map map);

/* Returns NULL if the plan has no storage buffer with that binding. */
const struct storage_buffer *plan_storage_buffer(const struct plan *plan, int binding);

#endif
