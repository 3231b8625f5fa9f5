/* Finds the texture or buffer behind each name that a program uses, at one point of the frame. */
#include "packparser/iris/format/samplers.h"
#include "packparser/iris/plan/planner.h"
#include "packparser/iris/table/problems.h"

enum {
    SPARE_STORAGE_BYTES = 64 * 1024,
};

struct use {
    struct planner *planner;
    const struct program *program;
    enum step_kind kind;
    const struct plan_program *planned;
    const struct glsl_uniform *uniform;
};

static struct plan_sampler sampler(const struct use *use, int texture, unsigned sampling)
{
    return (struct plan_sampler){.uniform = use->uniform, .texture = texture, .sampling = sampling};
}

static unsigned filter(bool nearest, bool mipmaps)
{
    return (nearest ? 0 : SAMPLE_LINEAR) | (mipmaps ? SAMPLE_MIPMAPS : 0);
}

static unsigned custom_sampling(const struct custom_texture *texture)
{
    return filter(!texture->linear, false) | (texture->clamp ? 0 : SAMPLE_REPEAT);
}

static bool has_water_shadow(const struct plan_program *program)
{
    VEC_EACH(const struct glsl_uniform, uniform, &program->samplers) {
        if (str_equal_ignoring_case(str_from(uniform->name), STR("watershadow")))
            return true;
    }
    return false;
}

static bool sees_meshes(const struct use *use)
{
    return use->program->group == GROUP_GBUFFERS || use->program->group == GROUP_SHADOW;
}

static struct plan_sampler pair_sampler(const struct use *use, const struct buffer_pair *pair)
{
    return sampler(use, main_texture(pair),
                   filter(pair->buffer->nearest, pair->mipmapped[pair->flipped]));
}

static struct plan_sampler shadow_sampler(const struct use *use, int index)
{
    const struct shadow_depth *depth = &use->planner->table->shadow.depths[index];
    return sampler(use, use->planner->shadow_depths[index], filter(depth->nearest, depth->mipmap));
}

static struct plan_sampler material_sampler(const struct use *use, enum material_map map)
{
    const char *id = use->kind == STEP_GEOMETRY ? NULL : FV_TEXTURE_BLOCK_ATLAS;
    return sampler(use, plan_host_texture(use->planner->arena, use->planner->plan, id, map), 0);
}

/* A sampler that Iris does not set reads texture unit 0, and packs have come to count on it. */
static struct plan_sampler unit_zero_sampler(const struct use *use)
{
    if (sees_meshes(use))
        return material_sampler(use, MAP_COLOR);
    return pair_sampler(use, &use->planner->colors[0]);
}

static struct plan_sampler builtin_sampler(const struct use *use, struct builtin_sampler name)
{
    struct planner *planner = use->planner;

    switch (name.kind) {
    case SAMPLER_COLOR:
        if (use->kind == STEP_GEOMETRY && name.index < UNREADABLE_IN_GEOMETRY)
            return unit_zero_sampler(use);
        return pair_sampler(use, &planner->colors[name.index]);
    case SAMPLER_SHADOW_COLOR:
        return pair_sampler(use, &planner->shadow_colors[name.index]);
    case SAMPLER_DEPTH:
        return sampler(use, planner->depths[name.index], 0);
    case SAMPLER_SHADOW_DEPTH:
        return shadow_sampler(use, name.index);
    case SAMPLER_SHADOW_LEGACY:
        return shadow_sampler(use, has_water_shadow(use->planned));
    case SAMPLER_NOISE:
        /* Iris filters a pack's own noise too, whatever its .mcmeta says. */
        return sampler(use, noise_texture(planner), SAMPLE_LINEAR | SAMPLE_REPEAT);
    case SAMPLER_MESH:
        return sees_meshes(use) ? material_sampler(use, (enum material_map)name.index)
                                : unit_zero_sampler(use);
    case SAMPLER_LIGHTMAP:
        return sampler(
            use, plan_host_texture(planner->arena, planner->plan, FV_TEXTURE_LIGHTMAP, MAP_COLOR),
            0);
    case SAMPLER_CENTER_DEPTH:
        return sampler(use, planner->center_depth, 0);
    case SAMPLER_NEAR_DEPTH:
        return sampler(use, planner->depths[0], 0);
    case SAMPLER_FAR_DEPTH:
        if (planner->far_depths[name.index] != NO_TEXTURE)
            return sampler(use, planner->far_depths[name.index], 0);
        break;
    }
    return sampler(use, plan_neutral_texture(planner->arena, planner->plan, use->uniform), 0);
}

/* A PNG takes over a buffer under any of its names, until a pass of the group flips that buffer.
 * A raw texture takes over one name, where it is declared with the texture's shape. In
 * two dimensions it gives way to a flip too, as in OptiFine. */
static bool takes_over(const struct use *use, const struct custom_texture *texture)
{
    const struct str name = str_from(use->uniform->name);
    if (!(texture->groups & (1U << use->program->group)))
        return false;
    if (texture->raw && (!str_is(name, texture->sampler) || texture->shape != use->uniform->shape))
        return false;
    if (use->uniform->shape != GLSL_2D)
        return texture->raw;

    struct builtin_sampler asked;
    struct builtin_sampler taken;
    if (!builtin_sampler_named(BUILTIN_SAMPLERS, name, &asked) ||
        !builtin_sampler_named(BUILTIN_SAMPLERS, str_from(texture->sampler), &taken))
        return str_is(name, texture->sampler);

    return asked.kind == taken.kind && asked.index == taken.index &&
           !(asked.kind == SAMPLER_COLOR && use->planner->colors[asked.index].flipped_in_group);
}

static bool is_named(const struct use *use, const char *name)
{
    return name && strcmp(use->uniform->name, name) == 0;
}

static struct plan_sampler find_sampler(const struct use *use)
{
    const struct planner *planner = use->planner;
    const struct program_table *table = planner->table;

    /* A stand-in for final shows colortex0 itself, not what took over its name. */
    for (size_t i = 0; i < table->textures.count && !use->program->built_in; i++) {
        const struct custom_texture *texture = &table->textures.items[i];
        if (texture->takes_over ? takes_over(use, texture) : is_named(use, texture->sampler))
            return sampler(use, planner->custom_textures[i], custom_sampling(texture));
    }
    for (size_t i = 0; i < table->images.count; i++) {
        if (is_named(use, table->images.items[i].sampler))
            return sampler(use, planner->custom_images[i], SAMPLE_LINEAR);
    }

    struct builtin_sampler name;
    if (builtin_sampler_named(BUILTIN_SAMPLERS, str_from(use->uniform->name), &name))
        return builtin_sampler(use, name);

    const struct glsl_uniform *uniform = use->uniform;
    if (uniform->shape == GLSL_2D && uniform->scalar == GLSL_FLOAT && !uniform->shadow)
        return unit_zero_sampler(use);
    return sampler(use, plan_neutral_texture(planner->arena, planner->plan, uniform), 0);
}

/* Signed and unsigned pass for each other: every driver hands over the same bits. */
static bool same_class(enum glsl_scalar a, enum glsl_scalar b)
{
    return (a == GLSL_FLOAT) == (b == GLSL_FLOAT);
}

static int replace_misfit(const struct use *use, const struct plan_texture *texture)
{
    report(use->planner->reporter, &PROBLEM_BINDING_TYPE, use->uniform->where,
           "'%s' is declared as %s, which does not fit its %s texture", use->uniform->name,
           use->uniform->type, texture->format->name);
    return plan_neutral_texture(use->planner->arena, use->planner->plan, use->uniform);
}

static struct plan_sampler bind_sampler(const struct use *use)
{
    const struct glsl_uniform *uniform = use->uniform;
    struct plan_sampler bound = find_sampler(use);
    const struct plan_texture *texture = &use->planner->plan->textures.items[bound.texture];

    if (texture->shape != uniform->shape || !same_class(texture->format->scalar, uniform->scalar) ||
        (uniform->shadow && !texture->format->depth))
        bound = sampler(use, replace_misfit(use, texture), 0);

    /* The declaration decides whether a sampler compares: any other pairing is undefined in GL. */
    if (uniform->shadow)
        bound.sampling |= SAMPLE_COMPARE;
    if (uniform->scalar != GLSL_FLOAT)
        bound.sampling &= SAMPLE_REPEAT;
    if (uniform->shape == GLSL_RECT)
        bound.sampling &= ~(unsigned)SAMPLE_REPEAT;
    return bound;
}

static int find_image(const struct use *use)
{
    const struct planner *planner = use->planner;
    for (size_t i = 0; i < planner->table->images.count; i++) {
        if (is_named(use, planner->table->images.items[i].name))
            return planner->custom_images[i];
    }

    struct builtin_sampler name;
    if (!builtin_sampler_named(BUILTIN_IMAGES, str_from(use->uniform->name), &name))
        return NO_TEXTURE;
    if (name.kind == SAMPLER_CENTER_DEPTH)
        return planner->center_depth;
    return main_texture(name.kind == SAMPLER_COLOR ? &planner->colors[name.index]
                                                   : &planner->shadow_colors[name.index]);
}

static const struct texture_format *declared_format(const struct glsl_uniform *uniform)
{
    for (const struct texture_format *format = TEXTURE_FORMATS; uniform->format && format->name;
         format++) {
        if (format->image_layout && strcmp(format->image_layout, uniform->format) == 0)
            return format;
    }
    return NULL;
}

static const char *image_advice(const struct use *use)
{
    struct suggestion nearest = {.wrong = str_from(use->uniform->name)};
    VEC_EACH(const struct custom_image, image, &use->planner->table->images)
        suggestion_offer(&nearest, str_from(image->name));
    builtin_sampler_offer(use->planner->arena, BUILTIN_IMAGES, &nearest);
    return suggestion_text(use->planner->arena, &nearest);
}

static struct plan_image bind_image(const struct use *use)
{
    const struct glsl_uniform *uniform = use->uniform;
    struct planner *planner = use->planner;
    const int found = find_image(use);
    if (found == NO_TEXTURE) {
        report(planner->reporter, &PROBLEM_UNBOUND_IMAGE, uniform->where,
               "no image.%s is declared in shaders.properties%s", uniform->name, image_advice(use));
        return (struct plan_image){
            .uniform = uniform,
            .texture = plan_neutral_texture(planner->arena, planner->plan, uniform)};
    }

    const struct plan_texture *texture = &planner->plan->textures.items[found];
    if (texture->shape == uniform->shape && texture->format->image_layout) {
        if (same_class(texture->format->scalar, uniform->scalar))
            return (struct plan_image){.uniform = uniform, .texture = found};

        /* Packs declare r32ui over a colour format to get atomics on it. */
        const struct texture_format *view = declared_format(uniform);
        if (view && view->bytes == texture->format->bytes)
            return (struct plan_image){.uniform = uniform, .texture = found, .view = view};
    }
    return (struct plan_image){.uniform = uniform, .texture = replace_misfit(use, texture)};
}

static void bind_storage(struct planner *planner, const struct glsl_uniform *block)
{
    VEC_EACH(const struct storage_buffer, buffer, &planner->table->buffers) {
        if (buffer->binding == block->binding)
            return;
    }
    report(planner->reporter, &PROBLEM_UNBOUND_STORAGE, block->where,
           "no bufferObject.%d is declared in shaders.properties", block->binding);

    if (plan_storage_buffer(planner->plan, block->binding))
        return;
    VEC_PUSH(planner->arena, &planner->plan->buffers,
             (struct storage_buffer){.name = storage_buffer_name(planner->arena, block->binding),
                                     .binding = block->binding,
                                     .bytes = SPARE_STORAGE_BYTES,
                                     .where = block->where});
}

struct bindings bind_program(struct planner *planner, const struct program *program,
                             enum step_kind kind)
{
    const struct plan_program *planned = map_get(&planner->programs, str_from(program->name));
    struct use use = {.planner = planner, .program = program, .kind = kind, .planned = planned};
    struct bindings bindings = {.program = planned,
                                .buffers_after = textures_behind_names(planner)};
    planner->reporter->program = program->name;

    bindings.samplers = NEW_ARRAY(planner->arena, struct plan_sampler, planned->samplers.count);
    for (size_t i = 0; i < planned->samplers.count; i++) {
        use.uniform = &planned->samplers.items[i];
        bindings.samplers[i] = bind_sampler(&use);
    }

    bindings.images = NEW_ARRAY(planner->arena, struct plan_image, planned->images.count);
    for (size_t i = 0; i < planned->images.count; i++) {
        use.uniform = &planned->images.items[i];
        bindings.images[i] = bind_image(&use);
    }

    VEC_EACH(const struct glsl_uniform, block, &planned->storage)
        bind_storage(planner, block);
    return bindings;
}

static bool any_is_a_shadow(const uniform_list *uniforms, const struct builtin_sampler *names)
{
    VEC_EACH(const struct glsl_uniform, uniform, uniforms) {
        struct builtin_sampler name;
        if (builtin_sampler_named(names, str_from(uniform->name), &name) &&
            (name.kind == SAMPLER_SHADOW_COLOR || name.kind == SAMPLER_SHADOW_DEPTH ||
             name.kind == SAMPLER_SHADOW_LEGACY))
            return true;
    }
    return false;
}

bool pack_reads_shadows(const struct plan *plan)
{
    for (size_t i = 0; i < plan->programs.count; i++) {
        const struct plan_program *program = plan->programs.items[i];
        if (any_is_a_shadow(&program->samplers, BUILTIN_SAMPLERS) ||
            any_is_a_shadow(&program->images, BUILTIN_IMAGES))
            return true;
    }
    return false;
}
