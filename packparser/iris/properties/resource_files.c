#include "packparser/iris/properties/resource_files.h"

#include "packparser/problems.h"

#include <cjson/cJSON.h>

struct resource {
    struct str bytes;
    struct image image;
    bool failed;
};

const struct pack_file *resource_find(struct setting *setting, struct str path)
{
    struct load *load = setting->load;
    const struct pack_file *file = files_find_from(load->pack->files, STR(PACK_ROOT), path);
    if (!file) {
        property_report(&load->reporter, &PROBLEM_MISSING_RESOURCE, setting->value.property, path,
                        "the pack has no file '%.*s'", STR_ARG(path));
        return NULL;
    }

    const struct str real = str_from(file->path + strlen(PACK_ROOT "/"));
    const struct str written = str_slice(path, path.length - real.length, SIZE_MAX);
    if (!str_equal(written, real) && str_equal_ignoring_case(written, real))
        property_report(&load->reporter, &PROBLEM_FILE_CASE, setting->value.property, path,
                        "the pack spells this file '%.*s'", STR_ARG(real));
    return file;
}

static struct resource *resource_of(struct load *load, const struct pack_file *file)
{
    struct resource *resource = map_get(&load->resources, str_from(file->path));
    if (!resource) {
        resource = NEW(load->scratch, struct resource);
        map_put(load->scratch, &load->resources, str_from(file->path), resource);
    }
    return resource;
}

const struct str *resource_bytes(struct setting *setting, const struct pack_file *file,
                                 struct str path)
{
    struct load *load = setting->load;
    struct resource *resource = resource_of(load, file);
    if (!resource->bytes.data && !resource->failed)
        resource->failed =
            !load_count_bytes(load, file->size, property_locate(setting->value.property, path)) ||
            !files_read(load->pack->files, file, load->arena, &resource->bytes, &load->reporter);
    return resource->failed ? NULL : &resource->bytes;
}

const struct image *resource_image(struct setting *setting, const struct pack_file *file,
                                   struct str path)
{
    struct load *load = setting->load;
    struct resource *resource = resource_of(load, file);
    struct image *image = &resource->image;
    if (image->rgba || resource->failed)
        return resource->failed ? NULL : image;

    resource->failed =
        !load_image(load, file, property_locate(setting->value.property, path), image);
    return resource->failed ? NULL : image;
}

static struct location locate_offset(struct location file, size_t offset)
{
    struct str before = str_slice(file.file_text, 0, offset + 1);
    file.line = 0;
    for (struct str line; str_take_field(&before, '\n', &line); file.line++)
        file.column = (int)line.length;
    return file;
}

static void read_flag(struct load *load, struct location file, const cJSON *settings,
                      const char *name, bool *flag)
{
    const cJSON *item = cJSON_GetObjectItemCaseSensitive(settings, name);
    const struct str spelled = str_from(cJSON_GetStringValue(item));
    if (!item)
        return;

    if (cJSON_IsBool(item) || str_is(spelled, "true") || str_is(spelled, "false")) {
        *flag = cJSON_IsTrue(item) || str_is(spelled, "true");
        return;
    }

    const char *key = strstr(file.file_text.data, name);
    report(&load->reporter, &PROBLEM_BAD_MCMETA,
           key ? locate_offset(file, (size_t)(key - file.file_text.data)) : file,
           "'%s' must be true or false", name);
}

void resource_sampling(struct load *load, const struct pack_file *file,
                       struct custom_texture *texture)
{
    const char *path = str_format(load->scratch, "%s.mcmeta", file->path);
    const struct pack_file *metadata = files_find(load->pack->files, str_from(path));
    const struct location where = metadata ? load_file(load, metadata) : (struct location){0};
    const struct str text = where.file_text;
    if (!text.data)
        return;

    const char *end = text.data;
    cJSON *json = cJSON_ParseWithLengthOpts(text.data, text.length, &end, false);
    if (!cJSON_IsObject(json))
        report(&load->reporter, &PROBLEM_BAD_MCMETA,
               locate_offset(where, json ? 0 : (size_t)(end - text.data)),
               "this is not a valid JSON object");

    const cJSON *settings = cJSON_GetObjectItemCaseSensitive(json, "texture");
    read_flag(load, where, settings, "blur", &texture->linear);
    read_flag(load, where, settings, "clamp", &texture->clamp);
    cJSON_Delete(json);
}
