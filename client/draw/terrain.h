/* The meshes of all sections in one buffer, drawn with one indirect call a layer. */
#ifndef CLIENT_DRAW_TERRAIN_H
#define CLIENT_DRAW_TERRAIN_H

#include "client/draw/block_models.h"
#include "client/world/voxels.h"

struct terrain;

extern const fv_vertex_layout TERRAIN_LAYOUT;

/* Meshes the chunks of the largest circle that leaves the world's rim out. Returns NULL if memory
 * runs out. `gl` must outlive the result. */
struct terrain *terrain_create(const GladGLContext *gl, const struct voxels *voxels,
                               const struct block_models *models);
void terrain_destroy(struct terrain *terrain);

/* Orders sections and translucent quads for a camera. Call it before each frame. */
void terrain_set_camera(struct terrain *terrain, const double position[3]);

/* Draws the layer that is due. */
bool terrain_draw(struct terrain *terrain, fv_renderer *renderer, const fv_draw *draw);

#endif
