/* What a host draws: the kinds of geometry, and the vertex that programs read. */
#ifndef FOVEA_GEOMETRY_H
#define FOVEA_GEOMETRY_H

#include <fovea/common.h>

/* A host skips any kind that it does not have or does not know. Positions are relative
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
    /* Lines as the game draws them. Each is a quad with two vertices at either end, and with the
     * line's direction as the normal. The vertex program gives it its width. */
    FV_GEOMETRY_OUTLINE,
    FV_GEOMETRY_PARTICLES,
    FV_GEOMETRY_PARTICLES_TRANSLUCENT,
    FV_GEOMETRY_CLOUDS,
    FV_GEOMETRY_WEATHER,
    FV_GEOMETRY_WORLD_BORDER,
    FV_GEOMETRY_HAND,             /* in view space */
    FV_GEOMETRY_HAND_TRANSLUCENT, /* in view space */
    FV_GEOMETRY_FAR_TERRAIN,      /* this and the next are made of fv_far_vertex */
    FV_GEOMETRY_FAR_WATER,
} fv_geometry;

/* Where programs read a vertex from. Each is a float attribute, so glVertexAttribFormat may unpack
 * it from any type. One that a vertex array leaves disabled has the value in brackets. */
typedef enum fv_attribute {
    FV_ATTRIBUTE_POSITION,  /* vec3, in blocks */
    FV_ATTRIBUTE_COLOR,     /* vec4 [white] */
    FV_ATTRIBUTE_UV,        /* vec2 [0] */
    FV_ATTRIBUTE_LIGHT,     /* vec2: block light and sky light, each its level times 16 [240] */
    FV_ATTRIBUTE_NORMAL,    /* vec3 [up] */
    FV_ATTRIBUTE_TANGENT,   /* vec4: w is the handedness [+x, 1] */
    FV_ATTRIBUTE_MID_UV,    /* vec2: the middle of the quad's texture [0] */
    FV_ATTRIBUTE_BLOCK,     /* vec2: the block's id, then 1 for a fluid, else 0 or -1 [-1] */
    FV_ATTRIBUTE_MID_BLOCK, /* vec4: to the block's centre in 64ths; w is its light level [0] */
    FV_ATTRIBUTE_ORIGIN,    /* vec3, added to the position, such as per instance [0] */
} fv_attribute;

/* How a host packs its positions, where the attributes above are not enough. */
typedef struct fv_vertex_layout {
    float position_scale; /* blocks = attribute * scale + bias; the default is 1 */
    float position_bias;
    /* GLSL with inputs of its own that defines any of the functions in docs/embedding.md, such as
     * `vec3 fv_position()`. Each replaces the default, which reads the attribute. */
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

/* What far terrain is made of. The values are those of the DH_BLOCK_ macros. */
typedef enum fv_far_material {
    FV_FAR_UNKNOWN,
    FV_FAR_LEAVES,
    FV_FAR_STONE,
    FV_FAR_WOOD,
    FV_FAR_METAL,
    FV_FAR_DIRT,
    FV_FAR_LAVA,
    FV_FAR_DEEPSLATE,
    FV_FAR_SNOW,
    FV_FAR_SAND,
    FV_FAR_TERRACOTTA,
    FV_FAR_NETHER_STONE,
    FV_FAR_WATER,
    FV_FAR_GRASS,
    FV_FAR_AIR,
    FV_FAR_ILLUMINATED,
} fv_far_material;

/* The vertex of far terrain: Distant Horizons' 16 bytes, with the level of detail and the block id
 * in its spare bits. A quad is four consecutive vertices, counter-clockwise. FV_ATTRIBUTE_ORIGIN
 * and fv_object.offset are added to the position as usual. Bind it as three float attributes:
 *
 *     FV_ATTRIBUTE_POSITION  4 x GL_UNSIGNED_SHORT             from `position` on
 *     FV_ATTRIBUTE_COLOR     4 x GL_UNSIGNED_BYTE, normalised
 *     FV_ATTRIBUTE_BLOCK     2 x GL_UNSIGNED_SHORT             from `material` on
 */
typedef struct fv_far_vertex {
    uint16_t position[3]; /* in whole blocks */
    uint8_t light;        /* 16 times the block light, plus the sky light */
    uint8_t nudge;        /* 0b00zzyyxx: 01 moves it by 0.01 along x or z, and 11 by -0.01 */
    uint8_t color[4];     /* the mean of the texture, tinted */
    uint8_t material;     /* an fv_far_material */
    uint8_t face;         /* 0 to 5 for -y, +y, -z, +z, -x, +x; plus 16 times the level of detail */
    uint16_t block;       /* from fv_pipeline_block_id, for Voxy's programs */
} fv_far_vertex;

/* Fills in the normal, tangent and mid_uv of four counter-clockwise corners from their positions
 * and uv. */
FV_API void fv_quad_finish(fv_vertex quad[4]);

/* Fills in block and mid_block. `centre` is the block's centre, in the same space as the
 * positions. `emission` is the light level that the block gives, from 0 to 15. */
FV_API void fv_quad_set_block(fv_vertex quad[4], const float centre[3], int32_t id, bool fluid,
                              int emission);

#endif
