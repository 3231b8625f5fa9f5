/* A pack worked out for one dimension and one driver: its programs and frame plan. Needs no GL. */
#ifndef FOVEA_PIPELINE_H
#define FOVEA_PIPELINE_H

#include <fovea/geometry.h>
#include <fovea/pack.h>

/* Never changes once built, so any thread may read it. */
typedef struct fv_pipeline fv_pipeline;

typedef struct fv_macro {
    const char *name;
    const char *value; /* NULL for none */
} fv_macro;

typedef enum fv_type {
    FV_FLOAT,
    FV_VEC2,
    FV_VEC3,
    FV_VEC4,
    FV_INT,
    FV_IVEC2,
    FV_IVEC3,
    FV_IVEC4,
    FV_BOOL, /* four bytes */
    FV_MAT3, /* three columns of four floats */
    FV_MAT4,
} fv_type;

/* A uniform of the host's own, which programs and custom uniforms may read. */
typedef struct fv_uniform {
    const char *name;
    fv_type type;
} fv_uniform;

/* Which mod's far terrain the pack is told of. Built-in programs stand in for those it lacks. */
typedef enum fv_far_terrain {
    FV_FAR_TERRAIN_OFF,
    FV_FAR_TERRAIN_DH, /* Distant Horizons */
    FV_FAR_TERRAIN_VOXY,
} fv_far_terrain;

/* The library copies all that this points to. */
typedef struct fv_pipeline_desc {
    const char *dimension; /* the default is "minecraft:overworld" */
    const fv_macro *macros;
    size_t macro_count;
    const fv_uniform *uniforms;
    size_t uniform_count;
    fv_vertex_layout terrain_layout; /* of the FV_GEOMETRY_TERRAIN_ kinds */
    fv_vertex_layout model_layout;   /* of the other kinds */
    bool lab_pbr;                    /* the host's normal and specular maps follow LabPBR 1.3 */
    bool unoptimised; /* keeps the steps and textures that make no difference to the picture */
    bool lint;        /* also looks for what is allowed, but is most likely a mistake */
    /* Opaque terrain comes due twice: first for its depth alone, so that each pixel is shaded once.
     */
    bool depth_prepass;
    /* Translucent terrain comes due several times, and that many layers of it, at most 32, are
     * blended in the right order whatever order it is drawn in. With 0 it comes due once: draw it
     * sorted. */
    int peel_layers;
    fv_far_terrain far_terrain;
    float far_planet_radius; /* in blocks: curves the far terrain of the built-in programs */
    bool far_wireframe;      /* shows its levels of detail, whatever programs the pack has */
    FV_RESERVED(24);
} fv_pipeline_desc;

/* Builds for a typical OpenGL 4.6 driver; a renderer builds its own for the real one. Returns NULL
 * if the pack has errors, after reporting as many of them as can be found. */
FV_API fv_pipeline *fv_pipeline_build(fv_pack *pack, const fv_pipeline_desc *desc,
                                      fv_diagnostics *diagnostics);
FV_API void fv_pipeline_destroy(fv_pipeline *pipeline);

typedef enum fv_clouds {
    FV_CLOUDS_DEFAULT,
    FV_CLOUDS_OFF,
    FV_CLOUDS_FAST,
    FV_CLOUDS_FANCY,
} fv_clouds;

/* What the pack asks of the host's meshes and effects. */
typedef struct fv_settings {
    bool separate_ao;        /* terrain has its occlusion in the colour's alpha, not in its rgb */
    bool old_lighting;       /* terrain faces are shaded by their direction, as in the game */
    float ambient_occlusion; /* 0 to 1 */
    float sun_path_rotation; /* degrees, for fv_sky_rotation */
    fv_clouds clouds;
    bool rain_splashes;
    bool underwater_overlay;
    bool vignette;
    bool dynamic_hand_light;
    bool voxelize_light_blocks; /* light blocks are meshed as a quad of no size at their centre */
    bool color_correction;      /* the pack converts to the display's colour space itself */
    bool has_shadows;           /* so the host leaves out the round shadows under entities */
    bool has_far_terrain;       /* so the host's fog belongs at fv_camera.far_distance */
    /* The pack fades from near to far terrain, so far terrain must reach in to 0.4 times the render
     * distance. Otherwise it is best left out wherever there is near terrain. */
    bool far_terrain_overlaps;
} fv_settings;

FV_API const fv_settings *fv_pipeline_settings(const fv_pipeline *pipeline);

/* A name without a namespace is in "minecraft". */
typedef struct fv_block {
    const char *name;  /* "minecraft:oak_log" */
    const char *state; /* "axis=y,waterlogged=false", or NULL */
    const char *tags;  /* "minecraft:logs minecraft:oak_logs", or NULL */
    FV_RESERVED(2);
} fv_block;

/* The ids that the pack gives, or the value that Iris sends for something that it does not list. */
FV_API int32_t fv_pipeline_block_id(const fv_pipeline *pipeline, const fv_block *block);
FV_API int32_t fv_pipeline_item_id(const fv_pipeline *pipeline, const char *name);
FV_API int32_t fv_pipeline_entity_id(const fv_pipeline *pipeline, const char *name);

/* The terrain layer that the pack moves a block to, or else `usual`. */
FV_API fv_geometry fv_pipeline_block_layer(const fv_pipeline *pipeline, const fv_block *block,
                                           fv_geometry usual);

#endif
