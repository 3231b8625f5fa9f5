#include "cli/view/font.h"

#include "base/os/files.h"
#include "cli/terminal.h"

#include <fontconfig/fontconfig.h>
#include <math.h>
#include <stb/stb_truetype.h>
#include <stdlib.h>

enum {
    ATLAS_SIZE = 2048,
    BLOCK_SIZE = 256,
    BLOCK_COUNT = 0x110000 / BLOCK_SIZE,
    REPLACEMENT_CHARACTER = 0xFFFD,
};

struct face {
    bool tried;
    bool usable;
    struct os_mapping file;
    stbtt_fontinfo info;
};

struct cached_glyph {
    bool known;
    struct glyph glyph;
};

struct font {
    const GladGLContext *gl;
    float pixels;
    FcFontSet *candidates; /* the best first */
    struct face *faces;    /* one for each */
    struct cached_glyph *blocks[BLOCK_COUNT];

    GLuint texture;
    int shelf_x, shelf_y, shelf_height;
};

static bool open_face(struct face *face, const FcPattern *pattern)
{
    if (face->tried)
        return face->usable;
    face->tried = true;

    FcChar8 *path;
    if (FcPatternGetString(pattern, FC_FILE, 0, &path) == FcResultMatch)
        face->file = os_map_file((const char *)path);
    if (!face->file.data)
        return false;

    /* The upper half of the index names an instance of a variable font. */
    int index = 0;
    FcPatternGetInteger(pattern, FC_INDEX, 0, &index);
    const int offset = stbtt_GetFontOffsetForIndex(face->file.data, index & 0xFFFF);
    face->usable = offset >= 0 && stbtt_InitFont(&face->info, face->file.data, offset);
    return face->usable;
}

static const stbtt_fontinfo *face_with(struct font *font, uint32_t character)
{
    for (int i = 0; i < font->candidates->nfont; i++) {
        const FcPattern *pattern = font->candidates->fonts[i];
        FcCharSet *characters;
        if (FcPatternGetCharSet(pattern, FC_CHARSET, 0, &characters) == FcResultMatch &&
            FcCharSetHasChar(characters, character) && open_face(&font->faces[i], pattern))
            return &font->faces[i].info;
    }
    return NULL;
}

static FcFontSet *find_candidates(const char *family)
{
    FcConfig *config = FcInitLoadConfigAndFonts();
    if (!config)
        return must(FcFontSetCreate());

    FcPattern *pattern = must(FcNameParse((const FcChar8 *)family));
    FcConfigSubstitute(config, pattern, FcMatchPattern);
    FcDefaultSubstitute(pattern);
    FcResult result;
    FcFontSet *candidates = FcFontSort(config, pattern, FcTrue, NULL, &result);
    FcPatternDestroy(pattern);
    FcConfigDestroy(config);
    return candidates ? candidates : must(FcFontSetCreate());
}

struct font *font_create(const GladGLContext *gl, const char *family, float pixels)
{
    struct font *font = must(calloc(1, sizeof *font));
    font->gl = gl;
    font->pixels = pixels;
    font->candidates = find_candidates(family);
    font->faces = must(calloc((size_t)font->candidates->nfont + 1, sizeof *font->faces));

    gl->CreateTextures(GL_TEXTURE_2D, 1, &font->texture);
    gl->TextureStorage2D(font->texture, 1, GL_R8, ATLAS_SIZE, ATLAS_SIZE);
    gl->ObjectLabel(GL_TEXTURE, font->texture, -1, "overlay glyphs");
    if (face_with(font, 'a'))
        return font;

    font_destroy(font);
    return NULL;
}

void font_destroy(struct font *font)
{
    if (!font)
        return;

    font->gl->DeleteTextures(1, &font->texture);
    for (size_t i = 0; i < BLOCK_COUNT; i++)
        free(font->blocks[i]);
    for (int i = 0; i < font->candidates->nfont; i++) {
        os_unmap_file(font->faces[i].file);
    }
    free(font->faces);
    FcFontSetDestroy(font->candidates);
    free(font);
}

static bool find_room(struct font *font, struct glyph *glyph)
{
    if (font->shelf_x + glyph->width > ATLAS_SIZE) {
        font->shelf_y += font->shelf_height;
        font->shelf_x = font->shelf_height = 0;
    }
    if (font->shelf_y + glyph->height > ATLAS_SIZE)
        return false;

    glyph->x = font->shelf_x;
    glyph->y = font->shelf_y;
    font->shelf_x += glyph->width;
    if (font->shelf_height < glyph->height)
        font->shelf_height = glyph->height;
    return true;
}

static struct glyph draw_glyph(struct font *font, const stbtt_fontinfo *face, int character)
{
    const float scale = stbtt_ScaleForMappingEmToPixels(face, font->pixels);
    int advance;
    stbtt_GetCodepointHMetrics(face, character, &advance, NULL);

    struct glyph glyph = {.advance = roundf((float)advance * scale)};
    uint8_t *bitmap = stbtt_GetCodepointBitmap(face, scale, scale, character, &glyph.width,
                                               &glyph.height, &glyph.left, &glyph.top);
    if (bitmap && find_room(font, &glyph)) {
        font->gl->PixelStorei(GL_UNPACK_ALIGNMENT, 1);
        font->gl->TextureSubImage2D(font->texture, 0, glyph.x, glyph.y, glyph.width, glyph.height,
                                    GL_RED, GL_UNSIGNED_BYTE, bitmap);
    } else {
        glyph.width = glyph.height = 0;
    }
    stbtt_FreeBitmap(bitmap, NULL);
    return glyph;
}

const struct glyph *font_glyph(struct font *font, uint32_t character)
{
    if (character >= BLOCK_COUNT * BLOCK_SIZE)
        character = REPLACEMENT_CHARACTER;

    struct cached_glyph **block = &font->blocks[character / BLOCK_SIZE];
    if (!*block)
        *block = must(calloc(BLOCK_SIZE, sizeof **block));

    struct cached_glyph *cached = &(*block)[character % BLOCK_SIZE];
    if (!cached->known) {
        /* For a character that it lacks, a font has an empty box. */
        const stbtt_fontinfo *face = face_with(font, character);
        face = face ? face : face_with(font, 'a');
        *cached =
            (struct cached_glyph){.known = true, .glyph = draw_glyph(font, face, (int)character)};
    }
    return &cached->glyph;
}

GLuint font_texture(const struct font *font)
{
    return font->texture;
}
