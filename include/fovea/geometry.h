/* What a host draws: the kinds of geometry, and the vertex that programs read. */
#ifndef FOVEA_GEOMETRY_H
#define FOVEA_GEOMETRY_H

#include <fovea/common.h>

/* A host draws nothing for a kind that it does not have or does not know. Positions are relative
 * to the camera, along the world's axes, unless a kind says otherwise. */
typedef enum fv_geometry {
    FV_GEOMETRY_SKY,         /* the dome and horizon; untextured */
    FV_GEOMETRY_SUNSET,      /* the glow on the horizon; untextured */
    FV_GEOMETRY_SKY_TEXTURE, /* a sky box, as in the End */
    FV_GEOMETRY_SUN,
    FV_GEOMETRY_MOON,
    FV_GEOMETRY_STARS, /* untextured */
    FV_GEOMETRY_VOID,  /* the dark disc below the horizon; untextured */
    FV_GEOMETRY_TERRAIN_SOLID,
    FV_GEOMETRY_TERRAIN_CUTOUT,
    FV_GEOMETRY_TERRAIN_TRANSLUCENT,
    FV_GEOMETRY_ENTITIES,
    FV_GEOMETRY_ENTITIES_TRANSLUCENT,
    FV_GEOMETRY_PLAYER, /* the body of a first-person player, which only casts a shadow */
    FV_GEOMETRY_ENTITY_EYES,
    FV_GEOMETRY_GLINT,
    FV_GEOMETRY_LIGHTNING,
    FV_GEOMETRY_LEASH,                   /* untextured */
    FV_GEOMETRY_BLOCK_ENTITIES,          /* those that give no light */
    FV_GEOMETRY_BLOCK_ENTITIES_LUMINOUS, /* those that do */
    FV_GEOMETRY_BLOCK_ENTITIES_TRANSLUCENT,
    FV_GEOMETRY_BEACON_BEAM,
    FV_GEOMETRY_DAMAGED_BLOCK,
    /* Lines as the game draws them: a quad a line, each end given twice, with the line's direction
     * as the normal. The program widens them. */
    FV_GEOMETRY_OUTLINE,
    FV_GEOMETRY_PARTICLES,
    FV_GEOMETRY_PARTICLES_TRANSLUCENT,
    FV_GEOMETRY_CLOUDS,
    FV_GEOMETRY_WEATHER,
    FV_GEOMETRY_WORLD_BORDER,
    FV_GEOMETRY_HAND,             /* in view space */
    FV_GEOMETRY_HAND_TRANSLUCENT, /* in view space */
} fv_geometry;

/* Where programs read a vertex from. Each is a float attribute, so glVertexAttribFormat may unpack
 * it from any type. One that a vertex array leaves disabled has the value in brackets. */
typedef enum fv_attribute {
    FV_ATTRIBUTE_POSITION,  /* vec3, in blocks */
    FV_ATTRIBUTE_COLOR,     /* vec4 [white] */
    FV_ATTRIBUTE_UV,        /* vec2 [0] */
    FV_ATTRIBUTE_LIGHT,     /* vec2: block and sky light, 16 a level [240] */
    FV_ATTRIBUTE_NORMAL,    /* vec3 [up] */
    FV_ATTRIBUTE_TANGENT,   /* vec4: w is the handedness [+x, 1] */
    FV_ATTRIBUTE_MID_UV,    /* vec2: the middle of the quad's texture [0] */
    FV_ATTRIBUTE_BLOCK,     /* vec2: the block's id, then 1 for a fluid and -1 otherwise [-1] */
    FV_ATTRIBUTE_MID_BLOCK, /* vec4: 64ths of a block to its centre; w is the light it gives [0] */
    FV_ATTRIBUTE_ORIGIN,    /* vec3, added to the position: a chunk's, one an instance [0] */
} fv_attribute;

/* How a host packs its positions, where the attributes above are not enough. */
typedef struct fv_vertex_layout {
    float position_scale; /* blocks = attribute * scale + bias; the default is 1 */
    float position_bias;
    /* GLSL with inputs of its own that defines any of the functions in docs/embedding.md, such as
     * `vec3 fv_position()`. Each takes the place of the one that reads the attribute. */
    const char *glsl;
    FV_RESERVED(6);
} fv_vertex_layout;

/* A vertex with every attribute, for hosts that have no format of their own. */
typedef struct fv_vertex {
    float position[3];
    uint8_t color[4]; /* normalised */
    float uv[2];
    float mid_uv[2];
    int8_t normal[4];  /* normalised; the last is padding */
    int8_t tangent[4]; /* normalised */
    int8_t mid_block[4];
    uint8_t light[2];
    uint8_t padding[2];
    int32_t block[2];
} fv_vertex;

/* Fills in the normal, tangent and mid_uv of four counter-clockwise corners from their positions
 * and uv. */
FV_API void fv_quad_finish(fv_vertex quad[4]);

/* Fills in block and mid_block. `centre` is the block's, in the same space as the positions. */
FV_API void fv_quad_set_block(fv_vertex quad[4], const float centre[3], int32_t id, bool fluid,
                              int emission);

#endif
