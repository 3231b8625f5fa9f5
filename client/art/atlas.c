#include "client/art/atlas.h"

#include "client/art/resource_pack.h"

#include <string.h>

enum {
    COLUMNS = 16,
    ROWS = 8,
    MAX_TILE = 512,
    /* Packs tell the block atlas from other textures by its being as wide as the game's. */
    MIN_WIDTH = 1024,
    LEVELS = 5,
};

_Static_assert(SPRITE_COUNT <= COLUMNS * ROWS, "the sprites must fit in the atlas");

/* What Iris gives a sprite that has no such map. */
static const uint8_t NEUTRAL[MAP_KIND_COUNT][4] = {[MAP_NORMALS] = {127, 127, 255, 255}};

/* A new colour map drops the built-in normals and specular, which would not match it. */
static bool replace_maps(struct resource_pack *pack, enum sprite sprite, struct bitmap maps[])
{
    bool recolored = false;
    for (enum map_kind kind = 0; kind < MAP_KIND_COUNT; kind++) {
        struct bitmap map;
        if (!resource_pack_read(pack, sprite_name(sprite), kind, &map))
            return false;

        recolored |= kind == MAP_COLOR && map.texels;
        if (map.texels || recolored) {
            bitmap_free(&maps[kind]);
            maps[kind] = map;
        }
        if (map.width > MAX_TILE && !bitmap_resize(&maps[kind], kind, MAX_TILE))
            return false;
    }
    return true;
}

static bool apply_resource_pack(struct atlas *atlas, const char *path, char **error)
{
    struct resource_pack pack;
    bool fine = resource_pack_open(&pack, path);
    for (enum sprite sprite = 0; fine && sprite < SPRITE_COUNT; sprite++)
        fine = replace_maps(&pack, sprite, atlas->maps[sprite]);
    resource_pack_close(&pack);
    *error = pack.error;
    return fine;
}

bool atlas_load(struct atlas *atlas, const char *resource_pack, char **error)
{
    *atlas = (struct atlas){.tile = SPRITE_SIZE};
    *error = NULL;
    for (enum sprite sprite = 0; sprite < SPRITE_COUNT; sprite++) {
        if (!sprite_paint(sprite, atlas->maps[sprite]))
            return false;
    }
    if (resource_pack && !apply_resource_pack(atlas, resource_pack, error))
        return false;

    for (enum sprite sprite = 0; sprite < SPRITE_COUNT; sprite++) {
        bitmap_fill_holes(&atlas->maps[sprite][MAP_COLOR]);
        for (enum map_kind kind = 0; kind < MAP_KIND_COUNT; kind++) {
            if (atlas->maps[sprite][kind].width > atlas->tile)
                atlas->tile = atlas->maps[sprite][kind].width;
        }
    }
    atlas->texture.width = COLUMNS * atlas->tile > MIN_WIDTH ? COLUMNS * atlas->tile : MIN_WIDTH;
    atlas->texture.height = atlas->texture.width / COLUMNS * ROWS;
    return true;
}

void atlas_free(struct atlas *atlas)
{
    for (enum sprite sprite = 0; sprite < SPRITE_COUNT; sprite++) {
        for (enum map_kind kind = 0; kind < MAP_KIND_COUNT; kind++)
            bitmap_free(&atlas->maps[sprite][kind]);
    }
}

void atlas_drop_material_maps(struct atlas *atlas)
{
    for (enum sprite sprite = 0; sprite < SPRITE_COUNT; sprite++) {
        bitmap_free(&atlas->maps[sprite][MAP_NORMALS]);
        bitmap_free(&atlas->maps[sprite][MAP_SPECULAR]);
    }
}

/* A pixel on the rim of a quad that is seen edge-on samples past its sprite. A clear texel there
 * would be a pinhole in the ground, so sprites have a margin of whole tiles where there is room. */
static int margin_tiles(const struct atlas *atlas)
{
    return atlas->texture.width >= 3 * COLUMNS * atlas->tile;
}

void atlas_uv(const struct atlas *atlas, enum sprite sprite, float x, float y, float uv[2])
{
    int margin = margin_tiles(atlas);
    int column = (int)sprite % COLUMNS * (1 + 2 * margin) + margin;
    int row = (int)sprite / COLUMNS * (1 + 2 * margin) + margin;
    uv[0] = ((float)column + x / 16) * (float)atlas->tile / (float)atlas->texture.width;
    uv[1] = ((float)row + y / 16) * (float)atlas->tile / (float)atlas->texture.height;
}

static GLuint create_storage(const GladGLContext *gl, int levels, int width, int height,
                             GLint min_filter)
{
    GLuint name;
    gl->CreateTextures(GL_TEXTURE_2D, 1, &name);
    gl->TextureStorage2D(name, levels, GL_RGBA8, width, height);
    gl->TextureParameteri(name, GL_TEXTURE_MIN_FILTER, min_filter);
    gl->TextureParameteri(name, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    gl->TextureParameteri(name, GL_TEXTURE_MAX_LEVEL, levels - 1);
    return name;
}

static int clamp_index(int index, int count)
{
    return index < 0 ? 0 : index < count ? index : count - 1;
}

/* The margin repeats the texels of the rim. */
static bool upload_level(const struct atlas *atlas, const GladGLContext *gl, GLuint texture,
                         enum sprite sprite, int level, const struct bitmap *image)
{
    int margin = margin_tiles(atlas) * image->width;
    int size = image->width + 2 * margin;
    struct bitmap cell;
    if (!bitmap_create(&cell, size, size))
        return false;

    for (int i = 0; i < size * size; i++) {
        int x = clamp_index(i % size - margin, image->width);
        int y = clamp_index(i / size - margin, image->height);
        memcpy(cell.texels[i], image->texels[y * image->width + x], sizeof cell.texels[i]);
    }
    gl->TextureSubImage2D(texture, level, (int)sprite % COLUMNS * size,
                          (int)sprite / COLUMNS * size, size, size, GL_RGBA, GL_UNSIGNED_BYTE,
                          cell.texels);
    bitmap_free(&cell);
    return true;
}

static bool upload_sprite(const struct atlas *atlas, const GladGLContext *gl, GLuint texture,
                          enum sprite sprite, enum map_kind kind)
{
    const struct bitmap *map = &atlas->maps[sprite][kind];
    if (!map->texels)
        return true;

    struct bitmap copy;
    if (!bitmap_create(&copy, map->width, map->height))
        return false;
    memcpy(copy.texels, map->texels, (size_t)map->width * (size_t)map->height * 4);

    int level = 0;
    while (level < LEVELS && bitmap_resize(&copy, kind, atlas->tile >> level) &&
           upload_level(atlas, gl, texture, sprite, level, &copy))
        level++;
    bitmap_free(&copy);
    return level == LEVELS;
}

bool atlas_upload(struct atlas *atlas, const GladGLContext *gl)
{
    fv_texture *texture = &atlas->texture;
    uint32_t *names[MAP_KIND_COUNT] = {&texture->color, &texture->normals, &texture->specular};

    for (enum map_kind kind = 0; kind < MAP_KIND_COUNT; kind++) {
        /* Between two levels of a specular map lie values that mean something else. */
        GLint filter = kind == MAP_SPECULAR ? GL_NEAREST_MIPMAP_NEAREST : GL_NEAREST_MIPMAP_LINEAR;
        *names[kind] = create_storage(gl, LEVELS, texture->width, texture->height, filter);
        for (int level = 0; level < LEVELS; level++)
            gl->ClearTexImage(*names[kind], level, GL_RGBA, GL_UNSIGNED_BYTE, NEUTRAL[kind]);

        for (enum sprite sprite = 0; sprite < SPRITE_COUNT; sprite++) {
            if (!upload_sprite(atlas, gl, *names[kind], sprite, kind))
                return false;
        }
    }
    return true;
}

fv_texture plain_texture(const GladGLContext *gl, const struct bitmap *bitmap)
{
    GLuint name = create_storage(gl, 1, bitmap->width, bitmap->height, GL_NEAREST);
    gl->TextureSubImage2D(name, 0, 0, 0, bitmap->width, bitmap->height, GL_RGBA, GL_UNSIGNED_BYTE,
                          bitmap->texels);
    return (fv_texture){.color = name, .width = bitmap->width, .height = bitmap->height};
}

void delete_texture(const GladGLContext *gl, const fv_texture *texture)
{
    gl->DeleteTextures(3, (GLuint[]){texture->color, texture->normals, texture->specular});
}
