/* The program table: all that an Iris pack says, for one dimension and one set of options. */
#ifndef PACKPARSER_IRIS_TABLE_TABLE_H
#define PACKPARSER_IRIS_TABLE_TABLE_H

#include "packparser/iris/format/geometry_programs.h"
#include "packparser/iris/format/program_names.h"
#include "packparser/iris/format/samplers.h"
#include "packparser/iris/format/uniforms.h"
#include "plan/resources.h"

enum flip_rule {
    FLIP_IF_WRITTEN,
    FLIP_NEVER,
    FLIP_ALWAYS,
};

struct blend_rule {
    bool given;
    struct blend blend;
};

/* Buffers are shadowcolor numbers in the two shadow groups, and colortex numbers elsewhere. */
struct program {
    /* "composite3", "composite3_a". A program that is translated a second time, for lines or for
     * another vertex layout, has a suffix there: "gbuffers_basic.lines". So has a compute program
     * that shares its name with one that draws: "composite3.compute". */
    const char *name;
    enum group group;
    bool built_in;
    struct location where; /* its fragment or compute file */
    const struct glsl_program *glsl;

    int targets[MAX_TARGETS]; /* the buffer for each output; -1 leaves that output unbound */
    int target_count;
    struct location targets_where; /* line 0 if no comment lists them */
    struct blend_rule blend;
    struct blend_rule target_blends[MAX_TARGETS];

    bool has_alpha_test; /* from alphaTest.NAME, in place of the geometry's own */
    float alpha_ref;

    uint32_t mipmapped; /* a bit for each buffer whose mipmaps are made before it runs */
    struct viewport viewport;
    struct dispatch dispatch;
};

/* One number of a group: its compute programs in order, then its full-screen program. GROUP_SHADOW
 * has one too if there is a shadow.csh, which runs before the shadow geometry. */
struct pass {
    const char *name;
    VEC(const struct program *) computes;
    const struct program *screen; /* or NULL */
    enum flip_rule flips[COLOR_BUFFER_COUNT];
    struct location flips_where[COLOR_BUFFER_COUNT];
};

struct pass_group {
    VEC(struct pass) passes; /* only those with a program that is enabled */
    uint32_t pre_flips;      /* a bit for each buffer that GROUP_pre flips */
    struct location pre_flips_where[COLOR_BUFFER_COUNT];
};

/* A colortex or a shadowcolor. */
struct color_buffer {
    const struct texture_format *format;
    struct extent extent;
    bool clear;
    bool clears_to_fog; /* colortex0, unless it has a clear colour */
    float clear_color[4];
    bool nearest; /* shadowcolor only */
    bool mipmap;  /* shadowcolor only */
    bool named;   /* by any directive, property, target list or declaration */
    struct location size_where;
};

struct shadow_depth {
    bool hardware_filtering;
    bool nearest;
    bool mipmap;
};

enum toggle {
    TOGGLE_DEFAULT,
    TOGGLE_OFF,
    TOGGLE_ON,
};

enum shadow_culling {
    SHADOW_CULLING_DEFAULT,
    SHADOW_CULLING_DISTANCE, /* shadow.culling=false */
    SHADOW_CULLING_FRUSTUM,  /* true */
    SHADOW_CULLING_REVERSED, /* reversed, or safe_zone */
};

struct shadow_settings {
    enum toggle enabled;
    int resolution;
    float distance;
    float near_plane,
        far_plane; /* from the camera: by default -100.05 and 156, as in current Iris */
    float fov;     /* 0 for orthographic */
    float interval;
    float render_multiplier;
    float entity_multiplier;
    float voxel_distance;
    enum shadow_culling culling;
    bool terrain, translucent, entities, player, block_entities, light_block_entities;
    bool far_terrain;
    bool end_flash;
    struct shadow_depth depths[SHADOW_DEPTH_COUNT];
    struct color_buffer colors[SHADOW_COLOR_COUNT];
};

enum particle_order {
    PARTICLES_MIXED,
    PARTICLES_BEFORE,
    PARTICLES_AFTER,
};

/* The switches of shaders.properties and the const directives, with Iris's defaults applied. */
struct switches {
    bool sun, moon, stars, sky, weather;
    bool rain_depth, beacon_beam_depth;
    bool frustum_culling, occlusion_culling;
    bool back_face_solid, back_face_cutout; /* true draws back faces */
    bool old_hand_light;
    bool separate_entity_draws;
    bool skip_all_rendering;
    bool prepare_before_shadow;
    bool concurrent_compute;
    bool separate_hardware_samplers;
    enum particle_order particles;
    float wetness_half_life, dryness_half_life; /* these four as the pack gives them */
    float eye_brightness_half_life, center_depth_half_life;
    int noise_resolution;
};

struct custom_texture {
    const char *sampler; /* the name that it goes by, or takes over */
    unsigned groups;     /* a bit for each group that sees it */
    bool takes_over;     /* texture.STAGE.NAME, not customTexture.NAME */
    bool raw;
    const char *host_id; /* "minecraft:..."; if so, the fields below say nothing */
    enum glsl_shape shape;
    const struct texture_format *format;
    struct extent extent;
    struct pixels pixels; /* neutral, and one texel, for a file that is missing */
    bool linear;
    bool clamp;
    struct location where;
};

struct custom_image {
    const char *name;
    const char *sampler; /* or NULL */
    enum glsl_shape shape;
    const struct texture_format *format;
    struct extent extent;
    bool clear;
    struct location where;
};

static inline const char *storage_buffer_name(struct arena *arena, int binding)
{
    return str_format(arena, "bufferObject.%d", binding);
}

/* Whose programs draw far terrain. */
enum far_source {
    FAR_NONE,
    FAR_DISTANT_HORIZONS,
    FAR_VOXY,
    FAR_BUILT_IN,
};

struct far_terrain {
    enum far_source source;
    struct extent extent; /* of its depth */
    bool is_curved;
    const struct program *occlusion;   /* built in, or NULL */
    const struct program *depth_merge; /* the same: it puts the far depth into a near one */
};

struct id_maps;

struct program_table {
    const char *dimension;
    const char *folder; /* that its programs come from: "shaders", "shaders/world0" */

    VEC(const struct program *) programs; /* each once, by group */
    struct pass_group groups[GROUP_COUNT];
    /* After fallbacks and stand-ins. NULL where nothing is drawn in that view. */
    const struct program *geometry[VIEW_COUNT][GEOMETRY_COUNT];
    /* Built in. It is there if a program reads centerDepthSmooth. */
    const struct program *center_depth;
    struct far_terrain far;

    struct color_buffer colors[COLOR_BUFFER_COUNT];
    struct shadow_settings shadow;
    struct switches switches;
    fv_settings settings; /* but for has_shadows, which the plan decides */

    VEC(struct custom_texture) textures;
    const struct custom_texture *noise; /* texture.noise, or NULL */
    VEC(struct custom_image) images;
    VEC(struct storage_buffer) buffers;

    const struct plan_uniforms *uniforms;
    const struct id_maps *ids;
};

#endif
