#include "client/art/resource_pack.h"

#include <errno.h>
#include <stb/stb_image.h>
#include <stdarg.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

enum {
    MAX_FILE_MEBIBYTES = 64,
    MAX_WIDTH = 4096,
    MAX_TEXELS = 1 << 26, /* of all the frames together */
};

#define ASSETS "assets/minecraft/"

struct contents {
    uint8_t *bytes; /* NULL if there is no such file */
    size_t size;
};

/* `file` is NULL for a fault of the whole pack. */
__attribute__((format(printf, 3, 4))) static bool refuse(struct resource_pack *pack,
                                                         const char *file, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    char *cause;
    int length = vasprintf(&cause, format, arguments);
    va_end(arguments);
    if (length < 0)
        return false;

    bool in_zip = file && pack->zip;
    if (asprintf(&pack->error, "%s%s%s: %s", file && !in_zip ? file : pack->path, in_zip ? "/" : "",
                 in_zip ? file : "", cause) < 0)
        pack->error = NULL;
    free(cause);
    return false;
}

static bool refuse_without_assets(struct resource_pack *pack)
{
    return refuse(pack, NULL, "not a resource pack: it has no " ASSETS " folder");
}

static bool open_folder(struct resource_pack *pack)
{
    char *assets;
    if (asprintf(&assets, "%s/" ASSETS, pack->path) < 0)
        return false;

    struct stat status;
    bool found = stat(assets, &status) == 0;
    assets[strlen(pack->path) + 1] = '\0';
    pack->root = assets;
    return found || refuse_without_assets(pack);
}

/* A zip may wrap the pack in a folder, and may hold overlays; the shallowest assets are its own. */
static bool open_zip(struct resource_pack *pack)
{
    int code;
    pack->zip = zip_open(pack->path, ZIP_RDONLY, &code);
    if (!pack->zip) {
        zip_error_t error;
        zip_error_init_with_code(&error, code);
        refuse(pack, NULL, "cannot read the resource pack: %s", zip_error_strerror(&error));
        zip_error_fini(&error);
        return false;
    }

    const char *best = NULL;
    size_t best_length = 0;
    for (zip_int64_t i = zip_get_num_entries(pack->zip, 0) - 1; i >= 0; i--) {
        const char *name = zip_get_name(pack->zip, (zip_uint64_t)i, 0);
        const char *assets = name ? strstr(name, ASSETS) : NULL;
        if (!assets || (assets != name && assets[-1] != '/'))
            continue;
        if (!best || (size_t)(assets - name) < best_length) {
            best = name;
            best_length = (size_t)(assets - name);
        }
    }
    if (!best)
        return refuse_without_assets(pack);

    pack->root = strndup(best, best_length);
    return pack->root != NULL;
}

bool resource_pack_open(struct resource_pack *pack, const char *path)
{
    *pack = (struct resource_pack){.path = path};

    struct stat status;
    if (stat(path, &status) != 0)
        return refuse(pack, NULL, "cannot read the resource pack: %s", strerror(errno));
    if (S_ISDIR(status.st_mode))
        return open_folder(pack);
    if (!S_ISREG(status.st_mode))
        return refuse(pack, NULL, "a resource pack must be a folder or a zip");
    return open_zip(pack);
}

void resource_pack_close(struct resource_pack *pack)
{
    if (pack->zip)
        zip_discard(pack->zip);
    free(pack->root);
}

static bool allocate_contents(struct resource_pack *pack, const char *file, uint64_t size,
                              struct contents *contents)
{
    if (size > (uint64_t)MAX_FILE_MEBIBYTES << 20)
        return refuse(pack, file, "the file is larger than %d MiB", MAX_FILE_MEBIBYTES);

    *contents = (struct contents){malloc(size + 1), size};
    return contents->bytes != NULL;
}

static bool read_from_folder(struct resource_pack *pack, const char *file,
                             struct contents *contents)
{
    struct stat status;
    if (stat(file, &status) != 0)
        return errno == ENOENT || refuse(pack, file, "%s", strerror(errno));
    if (!S_ISREG(status.st_mode))
        return refuse(pack, file, "not a regular file");
    if (!allocate_contents(pack, file, (uint64_t)status.st_size, contents))
        return false;

    FILE *stream = fopen(file, "rb");
    if (!stream)
        return refuse(pack, file, "%s", strerror(errno));
    bool whole = fread(contents->bytes, 1, contents->size, stream) == contents->size;
    fclose(stream);
    return whole || refuse(pack, file, "cannot read the whole file");
}

static bool read_from_zip(struct resource_pack *pack, const char *file, struct contents *contents)
{
    zip_stat_t status;
    if (zip_stat(pack->zip, file, 0, &status) != 0)
        return true;
    if (!allocate_contents(pack, file, status.size, contents))
        return false;

    zip_file_t *entry = zip_fopen_index(pack->zip, status.index, 0);
    if (!entry)
        return refuse(pack, file, "%s", zip_strerror(pack->zip));

    /* Asking for a byte more reaches the end, where the checksum is compared. */
    bool whole = zip_fread(entry, contents->bytes, contents->size + 1) == (zip_int64_t)status.size;
    whole = zip_fclose(entry) == 0 && whole;
    return whole || refuse(pack, file, "the zip is damaged");
}

static bool check_size(struct resource_pack *pack, const char *file, int width, int height)
{
    if (width > MAX_WIDTH || (int64_t)width * height > MAX_TEXELS)
        return refuse(pack, file, "%dx%d is too large: the limits are %d across and %d texels",
                      width, height, MAX_WIDTH, MAX_TEXELS);
    if (width <= 0 || (width & (width - 1)) != 0)
        return refuse(pack, file, "the width must be a power of two, not %d", width);
    if (height < width || height % width != 0)
        return refuse(pack, file, "%dx%d is neither a square nor a strip of square frames", width,
                      height);
    return true;
}

static bool decode(struct resource_pack *pack, const char *file, const struct contents *contents,
                   struct bitmap *bitmap)
{
    int size = (int)contents->size;
    int width, height;
    if (size < 4 || memcmp(contents->bytes, "\x89PNG", 4) != 0 ||
        !stbi_info_from_memory(contents->bytes, size, &width, &height, NULL))
        return refuse(pack, file, "not a valid PNG");
    if (!check_size(pack, file, width, height))
        return false;

    uint8_t *frames = stbi_load_from_memory(contents->bytes, size, &width, &height, NULL, 4);
    if (!frames)
        return refuse(pack, file, "the PNG is damaged");

    bool created = bitmap_create(bitmap, width, width);
    if (created)
        memcpy(bitmap->texels, frames, (size_t)width * (size_t)width * 4);
    stbi_image_free(frames);
    return created;
}

bool resource_pack_read(struct resource_pack *pack, const char *name, enum map_kind kind,
                        struct bitmap *bitmap)
{
    static const char *const SUFFIXES[MAP_KIND_COUNT] = {"", "_n", "_s"};

    *bitmap = (struct bitmap){0};
    char *file;
    if (asprintf(&file, "%s" ASSETS "textures/%s%s.png", pack->root, name, SUFFIXES[kind]) < 0)
        return false;

    struct contents contents = {0};
    bool fine = (pack->zip ? read_from_zip : read_from_folder)(pack, file, &contents);
    if (fine && contents.bytes)
        fine = decode(pack, file, &contents, bitmap);
    free(contents.bytes);
    free(file);
    return fine;
}
