#include "packparser/files/image.h"

#include "packparser/files/limits.h"
#include "packparser/problems.h"

#include <stdlib.h>

/* A private copy of the decoder has no format but these two, and does not share its settings, such
 * as flipping, with a host that uses it too. Its inflater grows for as long as the data goes on, so
 * growth is capped. The analyser would report on the library's insides. */
#ifndef __clang_analyzer__
#define STB_IMAGE_IMPLEMENTATION
#define STB_IMAGE_STATIC
#endif
#define STBI_ONLY_PNG
#define STBI_ONLY_JPEG
#define STBI_NO_STDIO
#define STBI_NO_LINEAR
#define STBI_MALLOC malloc
#define STBI_FREE free
#define STBI_REALLOC(memory, size) ((size) > MOST_RESOURCE_BYTES ? NULL : realloc(memory, size))
#pragma GCC diagnostic ignored "-Wunused-function" /* it declares more than it defines */
#include <stb/stb_image.h>

static bool refuse(const char *name, struct location where, struct reporter *reporter)
{
    const char *cause = stbi_failure_reason();
    report(reporter, &PROBLEM_BAD_IMAGE, where, "cannot decode '%s' as a PNG or JPEG image: %s",
           name, cause && *cause ? cause : "it is cut short");
    return false;
}

bool image_measure(struct str bytes, struct image *image, const char *name, struct location where,
                   struct reporter *reporter)
{
    if (!stbi_info_from_memory((const stbi_uc *)bytes.data, (int)bytes.length, &image->width,
                               &image->height, NULL))
        return refuse(name, where, reporter);

    const bool fits = image->width <= MOST_IMAGE_SIDE && image->height <= MOST_IMAGE_SIDE &&
                      image->width * image->height <= MOST_IMAGE_PIXELS;
    if (!fits)
        report(reporter, &PROBLEM_PACK_LIMIT, where,
               "'%s' is %d by %d pixels, past the limit of %d a side and %d in all", name,
               image->width, image->height, MOST_IMAGE_SIDE, MOST_IMAGE_PIXELS);
    return fits;
}

bool image_decode(struct arena *arena, struct str bytes, struct image *image, const char *name,
                  struct location where, struct reporter *reporter)
{
    if (!image_measure(bytes, image, name, where, reporter))
        return false;

    stbi_uc *rgba = stbi_load_from_memory((const stbi_uc *)bytes.data, (int)bytes.length,
                                          &image->width, &image->height, NULL, 4);
    if (!rgba)
        return refuse(name, where, reporter);

    arena_defer(arena, free, rgba);
    image->rgba = rgba;
    return true;
}
