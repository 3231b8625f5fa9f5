/* The block atlas: every sprite in three mipmapped textures with the same layout. */
#ifndef CLIENT_ART_ATLAS_H
#define CLIENT_ART_ATLAS_H

#include "client/art/sprites.h"

#include <fovea/fovea.h>
#include <glad/gl.h>

struct atlas {
    fv_texture texture;
    int tile; /* texels along a sprite: those of the finest one */
    struct bitmap maps[SPRITE_COUNT][MAP_KIND_COUNT];
};

/* Paints the sprites, lays a resource pack over them unless it is NULL, and settles the layout.
 * Needs no GL. `error` is as for client_create. Free the atlas even if this fails. */
bool atlas_load(struct atlas *atlas, const char *resource_pack, char **error);
void atlas_free(struct atlas *atlas);

/* Leaves every sprite flat and dull. Call it before the upload. */
void atlas_drop_material_maps(struct atlas *atlas);

/* Creates the textures. Returns false if memory runs out. */
bool atlas_upload(struct atlas *atlas, const GladGLContext *gl);

/* From a point of a sprite, in sixteenths from its upper left corner. */
void atlas_uv(const struct atlas *atlas, enum sprite sprite, float x, float y, float uv[2]);

/* A repeating texture without filtering or mipmaps, as the game's other textures are. */
fv_texture plain_texture(const GladGLContext *gl, const struct bitmap *bitmap);
void delete_texture(const GladGLContext *gl, const fv_texture *texture);

#endif
