#include "packparser/iris/properties/resource_files.h"

#include "base/json.h"
#include "packparser/iris/table/problems.h"

struct resource {
    struct str bytes;
    struct image image;
    bool failed;
};

const struct pack_file *resource_find(struct setting *setting, struct str path)
{
    struct load *load = setting->load;
    const struct pack_file *file = files_find_from(load->build->pack->files, STR(PACK_ROOT), path);
    if (!file) {
        property_report(load->reporter, &PROBLEM_MISSING_RESOURCE, setting->value.property, path,
                        "the pack has no file '%.*s'", STR_ARG(path));
        return NULL;
    }

    const struct str real = str_from(file->path + strlen(PACK_ROOT "/"));
    const struct str written = str_slice(path, path.length - real.length, SIZE_MAX);
    if (!str_equal(written, real) && str_equal_ignoring_case(written, real))
        property_report(load->reporter, &PROBLEM_FILE_CASE, setting->value.property, path,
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
        resource->failed = !build_count_bytes(load->build, file->size,
                                              property_locate(setting->value.property, path)) ||
                           !files_read(load->build->pack->files, file, load->arena,
                                       &resource->bytes, load->reporter);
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

    resource->failed = !build_read_image_or(
        load->build, file, property_locate(setting->value.property, path),
        build_forgive(load->build, &PROBLEM_BAD_IMAGE, setting->value.in_game), image);
    return resource->failed ? NULL : image;
}

static void read_flag(struct load *load, const struct json *settings, const char *name, bool *flag)
{
    const struct json *item = json_member(settings, name);
    if (!item)
        return;

    const struct str word = str_from(item->text);
    *flag = str_equal_ignoring_case(word, STR("true"));
    if (!*flag && !str_equal_ignoring_case(word, STR("false")))
        report(load->reporter, &PROBLEM_BAD_MCMETA, item->key_where,
               "'%s' must be true or false; this counts as false", name);
}

void resource_sampling(struct load *load, const struct pack_file *file,
                       struct custom_texture *texture)
{
    const char *path = str_format(load->scratch, "%s.mcmeta", file->path);
    const struct pack_file *metadata = files_find(load->build->pack->files, str_from(path));
    const struct location where =
        metadata ? build_read_text(load->build, metadata) : (struct location){0};
    if (!where.file_text.data)
        return;

    struct json_parsing parsing = {.arena = load->scratch,
                                   .reporter = load->reporter,
                                   .syntax = PROBLEM_BAD_MCMETA,
                                   .needs_commas = true};
    const struct json *settings = json_member(json_parse(&parsing, where), "texture");
    read_flag(load, settings, "blur", &texture->linear);
    read_flag(load, settings, "clamp", &texture->clamp);
}
