#include "cli/render/dump.h"

#include "cli/output_file.h"
#include "cli/picture.h"
#include "cli/terminal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

/* Every channel of every texel as 32 bits, the bottom row first. */
struct texels {
    const fv_watch *watch;
    size_t count;
    void *words;
};

const fv_watch *dump_watch(fv_renderer *renderer, const char *request)
{
    char *buffer = text_format("%.*s", (int)strcspn(request, "="), request);
    char *at = strchr(buffer, '@');
    if (at)
        *at = '\0';

    const fv_watch *watch = fv_renderer_watch(renderer, buffer, at ? at + 1 : NULL);
    free(buffer);
    return watch;
}

static struct texels read_texels(const GladGLContext *gl, const fv_watch *watch)
{
    static const GLenum LAYOUTS[2][4] = {
        {GL_RED, GL_RG, GL_RGB, GL_RGBA},
        {GL_RED_INTEGER, GL_RG_INTEGER, GL_RGB_INTEGER, GL_RGBA_INTEGER},
    };
    const bool integer = watch->type == FV_INT;
    const GLenum layout =
        watch->is_depth ? GL_DEPTH_COMPONENT : LAYOUTS[integer][watch->channels - 1];
    const GLenum type = !integer ? GL_FLOAT : watch->is_unsigned ? GL_UNSIGNED_INT : GL_INT;

    const size_t count = (size_t)watch->size[0] * (size_t)watch->size[1] * (size_t)watch->size[2];
    const size_t bytes = count * (size_t)watch->channels * 4;
    const struct texels texels = {.watch = watch, .count = count, .words = must(calloc(1, bytes))};
    gl->GetTextureImage(watch->object, 0, layout, type,
                        bytes < INT32_MAX ? (GLsizei)bytes : INT32_MAX, texels.words);
    return texels;
}

static double value_at(const struct texels *texels, size_t texel, int channel)
{
    const size_t index = texel * (size_t)texels->watch->channels + (size_t)channel;
    if (texels->watch->type == FV_FLOAT)
        return ((const float *)texels->words)[index];
    if (texels->watch->is_unsigned)
        return ((const uint32_t *)texels->words)[index];
    return ((const int32_t *)texels->words)[index];
}

static void print_summary(const struct texels *texels, const char *request)
{
    const fv_watch *watch = texels->watch;
    size_t nans = 0;
    size_t infinities = 0;
    double least = INFINITY;
    double most = -INFINITY;

    for (size_t texel = 0; texel < texels->count; texel++) {
        bool has_nan = false;
        bool has_infinity = false;
        for (int channel = 0; channel < watch->channels; channel++) {
            const double value = value_at(texels, texel, channel);
            has_nan |= isnan(value) != 0;
            has_infinity |= isinf(value) != 0;
            if (isfinite(value)) {
                least = fmin(least, value);
                most = fmax(most, value);
            }
        }
        nans += has_nan;
        infinities += has_infinity;
    }

    printf("%.*s: %dx%dx%d %s, ", (int)strcspn(request, "="), request, watch->size[0],
           watch->size[1], watch->size[2], watch->format);
    if (least <= most)
        printf("values from %g to %g, ", least, most);
    printf("%zu NaN and %zu infinite texels\n", nans, infinities);
}

/* One channel shows as grey, and a NaN as magenta. Integers are taken as they are, up to 255. */
static void shade(const struct texels *texels, size_t texel, uint8_t pixel[3])
{
    const fv_watch *watch = texels->watch;
    for (int channel = 0; channel < 3 && (channel < watch->channels || watch->channels == 1);
         channel++) {
        const double value = value_at(texels, texel, watch->channels == 1 ? 0 : channel);
        if (isnan(value)) {
            memcpy(pixel, (uint8_t[]){255, 0, 255}, 3);
            return;
        }
        pixel[channel] =
            (uint8_t)lround(fmin(fmax(watch->type == FV_FLOAT ? value * 255 : value, 0), 255));
    }
}

/* The layers of a 3D texture follow each other downwards. */
static bool save_picture(const struct texels *texels, const char *path)
{
    const size_t width = (size_t)texels->watch->size[0];
    const size_t height = (size_t)texels->watch->size[1];
    const struct picture picture = picture_create((int)width, (int)height * texels->watch->size[2]);

    for (size_t texel = 0; texel < texels->count; texel++) {
        const size_t row = texel / width;
        const size_t flipped = row - row % height + (height - 1 - row % height);
        shade(texels, texel, &picture.pixels[(flipped * width + texel % width) * 3]);
    }
    const bool saved = picture_save(&picture, path);
    free(picture.pixels);
    return saved;
}

static bool save_storage(const GladGLContext *gl, const fv_watch *watch, const char *request,
                         const char *path)
{
    void *bytes = must(malloc(watch->bytes));
    gl->GetNamedBufferSubData(watch->object, 0, (GLsizeiptr)watch->bytes, bytes);
    printf("%.*s: %zu bytes\n", (int)strcspn(request, "="), request, (size_t)watch->bytes);

    const bool saved = write_file(path, bytes, watch->bytes);
    free(bytes);
    return saved;
}

bool dump_save(const GladGLContext *gl, const fv_watch *watch, const char *request)
{
    const char *path = request + strcspn(request, "=") + 1;
    if (watch->target == GL_SHADER_STORAGE_BUFFER)
        return save_storage(gl, watch, request, path);

    const struct texels texels = read_texels(gl, watch);
    print_summary(&texels, request);

    const bool saved = is_png_path(path) ? save_picture(&texels, path)
                                         : write_file(path, texels.words,
                                                      texels.count * (size_t)watch->channels * 4);
    free(texels.words);
    return saved;
}
