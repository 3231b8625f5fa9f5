/* Turns a section of 16 blocks a side into lit quads, as Sodium does. Needs no GL. */
#ifndef CLIENT_DRAW_MESHER_H
#define CLIENT_DRAW_MESHER_H

#include "client/draw/block_models.h"
#include "client/world/voxels.h"

enum {
    SECTIONS_PER_CHUNK = WORLD_HEIGHT / CHUNK_SIZE,
    /* Layers count from FV_GEOMETRY_TERRAIN_SOLID. The last is the client's own: see occluders.h.
     */
    TRANSLUCENT_LAYER = FV_GEOMETRY_TERRAIN_TRANSLUCENT - FV_GEOMETRY_TERRAIN_SOLID,
    OCCLUDER_LAYER,
    LAYER_COUNT,
    GROUP_COUNT = FACE_NONE + 1,
    POSITION_MARGIN = 8, /* blocks that a position may lie outside its section */
};

struct terrain_vertex {
    uint16_t position[3]; /* STEPS_PER_BLOCK a block, from POSITION_MARGIN before the section */
    uint8_t light[2];
    uint8_t color[4];
    uint16_t uv[2];
    uint16_t mid_uv[2];
    int8_t normal[4];
    int8_t tangent[4];
    int8_t mid_block[4];
    int32_t block[2];
};

struct terrain_quad {
    struct terrain_vertex corners[4];
};

/* In blocks from the section's lowest corner. */
static inline float vertex_coordinate(const struct terrain_vertex *vertex, int axis)
{
    return (float)vertex->position[axis] / STEPS_PER_BLOCK - POSITION_MARGIN;
}

/* Quads come by layer, and within one by the way they face, so that those which look away from the
 * camera can be left out together. Translucent ones are all in the group FACE_NONE. */
struct section_mesh {
    struct terrain_quad *quads; /* the caller frees them */
    uint32_t quad_count;
    uint32_t group_sizes[LAYER_COUNT][GROUP_COUNT];
};

/* Meshes the chunk whose lowest corner is at x and z, which must not lie on the world's rim.
 * `detailed` keeps faces inside trees. Returns false if memory runs out. */
bool mesh_chunk(const struct voxels *voxels, const struct block_models *models, int x, int z,
                bool detailed, struct section_mesh sections[SECTIONS_PER_CHUNK]);

#endif
