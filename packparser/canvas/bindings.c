/* Which texture each sampler of a step reads. */
#include "packparser/canvas/builder.h"
#include "packparser/canvas/problems.h"
#include "packparser/image.h"
#include "packparser/problems.h"

enum {
    MOST_PIPELINES_SEARCHED = 16
};

enum given {
    GIVEN_MESH,
    GIVEN_LIGHTMAP,
    GIVEN_SHADOW_MAP,
    GIVEN_PICTURE,
};

/* The API's own samplers, and those of the built-in programs. */
static const struct {
    const char *name;
    enum given given;
    bool built_in;
} GIVEN_SAMPLERS[] = {
    {"frxs_baseColor", GIVEN_MESH},       {"frxs_lightmap", GIVEN_LIGHTMAP},
    {"frxs_shadowMap", GIVEN_SHADOW_MAP}, {"frxs_shadowMapTexture", GIVEN_SHADOW_MAP},
    {"gtexture", GIVEN_MESH, true},       {"lightmap", GIVEN_LIGHTMAP, true},
    {"colortex0", GIVEN_PICTURE, true},
};

struct bound {
    int texture; /* or NO_TEXTURE */
    unsigned sampling;
};

static const struct bound UNBOUND = {.texture = NO_TEXTURE};

static struct bound from_image(const struct canvas_image *image)
{
    return image ? (struct bound){.texture = image->index, .sampling = image->sampling} : UNBOUND;
}

static struct bound from_host(const struct builder *builder, const char *id)
{
    return (struct bound){
        .texture = plan_host_texture(builder->build->arena, builder->plan, id, MAP_COLOR)};
}

static unsigned read_metadata(struct builder *builder, const struct pack_file *file)
{
    struct build *build = builder->build;
    const char *path = str_format(build->scratch, "%s.mcmeta", file->path);
    const struct pack_file *metadata = files_find(build->pack->files, str_from(path));
    const struct json *settings = json_member(
        metadata ? asset_parse(&builder->parsing, build->pack->files, metadata) : NULL, "texture");

    return (value_flag(&builder->reader, settings, "blur", false) ? SAMPLE_LINEAR : 0) |
           (value_flag(&builder->reader, settings, "clamp", false) ? 0 : SAMPLE_REPEAT);
}

static struct bound from_file(struct builder *builder, const struct pack_file *file,
                              const struct json *id)
{
    struct build *build = builder->build;
    struct image image;
    if (!build_read_image(build, file, id->where, &image))
        return UNBOUND;

    const struct plan_texture texture = {
        .name = id->text,
        .source = TEXTURE_CONSTANT,
        .shape = GLSL_2D,
        .format = texture_format_named(STR("RGBA8")),
        .extent = {.pixels = {image.width, image.height}},
        .pixels = {.data = image.rgba,
                   .layout = pixel_layout_named(STR("RGBA")),
                   .type = pixel_type_named(STR("UNSIGNED_BYTE"))},
        .where = id->where,
    };
    return (struct bound){.texture = plan_add_texture(build->arena, builder->plan, texture),
                          .sampling = read_metadata(builder, file)};
}

/* What the pack does not have may be one of the game's textures, which are the host's to give. */
static struct bound from_id(struct builder *builder, const struct json *id)
{
    struct build *build = builder->build;
    struct bound *known = map_get(&builder->textures, str_from(id->text));
    if (known)
        return *known;

    const struct pack_file *file =
        asset_find(build->pack->files, build->scratch, str_from(id->text));
    if (!file && !str_starts_with(str_from(id->text), "minecraft:"))
        report(&build->reporter, &PROBLEM_PIPELINE_IGNORED, id->where,
               "the pack has no texture '%s'", id->text);

    known = NEW(build->scratch, struct bound);
    *known = file ? from_file(builder, file, id) : from_host(builder, id->text);
    map_put(build->scratch, &builder->textures, str_from(id->text), known);
    return *known;
}

static struct bound from_given(const struct builder *builder, enum given given)
{
    const struct canvas_config *config = builder->config;
    const struct canvas_framebuffer *shadows = config->shadows.framebuffer;
    if (given == GIVEN_SHADOW_MAP)
        return from_image(shadows ? shadows->depth.image : NULL);
    if (given == GIVEN_PICTURE)
        return (struct bound){.texture = config->unmanaged[LAYER_SOLID]->colors[0].image->index};
    return from_host(builder, given == GIVEN_LIGHTMAP ? FV_TEXTURE_LIGHTMAP : NULL);
}

static bool is_id(const struct json *name)
{
    return strchr(name->text, ':') != NULL;
}

static void note_images(struct builder *builder, const struct pack_file *pipeline,
                        struct json_parsing *parsing)
{
    const json_list documents =
        documents_read(parsing, builder->build->pack->files, pipeline, false);
    VEC_EACH(const struct json *const, document, &documents) {
        JSON_EACH(image, json_member(*document, "images")) {
            const struct json *name = json_member(image, "name");
            if (name)
                map_put_const(parsing->arena, builder->pack_images, str_from(name->text), name);
        }
    }
}

static bool is_in_any_pipeline(struct builder *builder, const struct json *name)
{
    const struct build *build = builder->build;
    struct json_parsing parsing = {
        .arena = build->scratch, .reporter = &(struct reporter){0}, .syntax = PROBLEM_JSON_SYNTAX};
    if (!builder->pack_images) {
        builder->pack_images = NEW(build->scratch, struct map);
        for (size_t i = 0; i < build->pack->pipelines.count && i < MOST_PIPELINES_SEARCHED; i++) {
            const struct pack_file *file = asset_find(build->pack->files, build->scratch,
                                                      str_from(build->pack->pipelines.items[i]));
            if (file)
                note_images(builder, file, &parsing);
        }
    }
    return map_get(builder->pack_images, str_from(name->text)) != NULL;
}

/* Pipelines that share their passes list images that only some of them have, and Canvas binds
 * nothing in their place. */
static const struct canvas_image *find_image(struct builder *builder, const struct json *name,
                                             bool is_read)
{
    const struct canvas_image *image =
        map_get(&builder->config->images_by_name, str_from(name->text));
    if (image)
        return image;

    struct reader reader = builder->reader;
    const bool is_shared = is_in_any_pipeline(builder, name);
    const struct problem problem =
        problem_forgiven(&PROBLEM_UNKNOWN_IMAGE, !is_shared && (is_read || reader.is_checking));
    if (is_shared)
        reader.reporter = reader.advice;
    return config_find_image(&reader, builder->config, name, &problem);
}

static struct bound from_name(struct builder *builder, const struct json *name)
{
    return is_id(name) ? from_id(builder, name) : from_image(find_image(builder, name, true));
}

/* Returns NULL if the sampler is not listed, or has no image. */
static const struct json *input_for(const struct canvas_program *program,
                                    const struct canvas_inputs *inputs, const char *sampler)
{
    for (size_t i = 0; program && inputs && i < program->samplers.count && i < inputs->images.count;
         i++) {
        if (strcmp(program->samplers.items[i]->text, sampler) == 0)
            return inputs->images.items[i];
    }
    return NULL;
}

/* GL leaves a sampler that nobody sets at the first unit, and pipelines get by on that. */
static struct bound from_unlisted(struct builder *builder, const struct step *step,
                                  const struct glsl_uniform *uniform,
                                  const struct canvas_inputs *inputs)
{
    for (size_t i = 0; i < COUNT_OF(GIVEN_SAMPLERS); i++) {
        if (GIVEN_SAMPLERS[i].built_in == step_program(step)->built_in &&
            strcmp(GIVEN_SAMPLERS[i].name, uniform->name) == 0)
            return from_given(builder, GIVEN_SAMPLERS[i].given);
    }
    if (strcmp(uniform->name, GLSL_PEEL_BOUND) == 0)
        return UNBOUND;

    report(
        builder->reader.advice, &PROBLEM_PIPELINE_IGNORED, uniform->where,
        "no image is given to '%s', so it reads what the first unit holds; list it in 'samplers'",
        uniform->name);
    if (step->kind == STEP_GEOMETRY)
        return from_given(builder, GIVEN_MESH);
    return inputs && inputs->images.count > 0 ? from_name(builder, inputs->images.items[0])
                                              : UNBOUND;
}

static bool fits(const struct plan_texture *texture, const struct glsl_uniform *uniform)
{
    return texture->shape == uniform->shape && texture->format->scalar == uniform->scalar &&
           (texture->format->depth || !uniform->shadow);
}

/* Which level a shader reads cannot be told in general. One that never names a level reads the one
 * of the pass's own size; and which layer it reads is never known. */
static bool reads_level(const struct step *step, const struct plan_texture *texture,
                        unsigned sampling, int level)
{
    if (texture->shape != GLSL_2D)
        return false;
    if (texture->levels == 1)
        return true;

    const struct str code = step_program(step)->glsl->stages[FV_STAGE_FRAGMENT]->text;
    if (str_contains(code, "textureLod") || str_contains(code, "texelFetch") ||
        str_contains(code, "textureGrad"))
        return level == 0 && !(sampling & SAMPLE_MIPMAPS) && !str_contains(code, "texelFetch");
    return level == (sampling & SAMPLE_MIPMAPS ? step->screen.target.level : 0);
}

static void check_feedback(const struct builder *builder, const struct step *step,
                           struct bound bound, const struct json *name)
{
    const struct plan_texture *texture = &builder->plan->textures.items[bound.texture];
    const struct problem problem =
        problem_forgiven(&PROBLEM_PASS_FEEDBACK, builder->reader.is_checking);

    for (int i = 0; i < step->screen.target.color_count; i++) {
        const struct attachment *target = &step->screen.target.colors[i];
        if (target->texture == bound.texture &&
            reads_level(step, texture, bound.sampling, target->level))
            report(builder->reader.reporter, &problem, name->where,
                   "the pass '%s' samples level %d of '%s' while it writes it",
                   step_program(step)->pass, target->level, name->text);
    }
}

static struct plan_sampler bind_sampler(struct builder *builder, const struct step *step,
                                        const struct glsl_uniform *uniform,
                                        const struct canvas_program *program,
                                        const struct canvas_inputs *inputs)
{
    const struct json *name = input_for(program, inputs, uniform->name);
    const struct bound bound =
        name ? from_name(builder, name) : from_unlisted(builder, step, uniform, inputs);
    const unsigned compare = uniform->shadow ? SAMPLE_COMPARE : 0;

    if (bound.texture != NO_TEXTURE) {
        const struct plan_texture *texture = &builder->plan->textures.items[bound.texture];
        if (name && step->kind == STEP_SCREEN)
            check_feedback(builder, step, bound, name);

        /* GL takes integers for incomplete if they are to be filtered. */
        const unsigned allowed = uniform->scalar == GLSL_FLOAT ? ~0U : ~(unsigned)SAMPLE_LINEAR;
        if (fits(texture, uniform))
            return (struct plan_sampler){.uniform = uniform,
                                         .texture = bound.texture,
                                         .sampling = (bound.sampling & allowed) | compare};
        report(builder->reader.reporter, &PROBLEM_BINDING_TYPE, name ? name->where : uniform->where,
               "'%s' is a %s, which does not fit '%s'", uniform->name, uniform->type,
               texture->name);
    }
    return (struct plan_sampler){
        .uniform = uniform,
        .texture = plan_neutral_texture(builder->build->arena, builder->plan, uniform),
        .sampling = compare};
}

static bool is_read(const struct step *step, const struct canvas_program *program,
                    const struct canvas_inputs *inputs, const struct json *name)
{
    VEC_EACH(const struct glsl_uniform, uniform, &step_program(step)->samplers) {
        if (input_for(program, inputs, uniform->name) == name)
            return true;
    }
    return false;
}

static void check_unread(struct builder *builder, const struct step *step,
                         const struct canvas_program *program, const struct canvas_inputs *inputs)
{
    VEC_EACH(const struct json *const, name, &inputs->images) {
        if (!is_id(*name) && !(step && is_read(step, program, inputs, *name)))
            find_image(builder, *name, false);
    }
}

static void refuse_storage(const struct builder *builder, const struct plan_program *program)
{
    const uniform_list *lists[] = {&program->images, &program->storage};
    for (size_t i = 0; i < COUNT_OF(lists); i++) {
        VEC_EACH(const struct glsl_uniform, uniform, lists[i])
            report(builder->reader.reporter, &PROBLEM_PIPELINE_VALUE, uniform->where,
                   "a Canvas pipeline has nothing to bind to '%s': its images can only be sampled "
                   "and drawn to",
                   uniform->name);
    }
}

void bindings_check_names(struct builder *builder, const struct canvas_inputs *inputs)
{
    check_unread(builder, NULL, NULL, inputs);
}

struct plan_sampler *bindings_for(struct builder *builder, const struct step *step,
                                  const struct canvas_program *program,
                                  const struct canvas_inputs *inputs)
{
    if (inputs)
        check_unread(builder, step, program, inputs);

    const uniform_list *uniforms = &step_program(step)->samplers;
    struct plan_sampler *samplers =
        NEW_ARRAY(builder->build->arena, struct plan_sampler, uniforms->count);
    for (size_t i = 0; i < uniforms->count; i++)
        samplers[i] = bind_sampler(builder, step, &uniforms->items[i], program, inputs);
    refuse_storage(builder, step_program(step));
    return samplers;
}
