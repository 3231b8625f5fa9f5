/* The physical textures behind the format's names. Those that no step uses are never made. */
#include "packparser/iris/plan/planner.h"

static int add_target(struct planner *planner, const char *name, const char *format,
                      struct extent extent)
{
    return plan_add_texture(planner->arena, planner->plan,
                            (struct plan_texture){
                                .name = name,
                                .shape = GLSL_2D,
                                .format = texture_format_named(str_from(format)),
                                .extent = extent,
                            });
}

static void add_pairs(struct planner *planner, const char *prefix, struct buffer_pair *pairs,
                      const struct color_buffer *buffers, int count)
{
    for (int i = 0; i < count; i++) {
        pairs[i].buffer = &buffers[i];
        for (int side = 0; side < 2; side++) {
            const struct plan_texture texture = {
                .name = str_format(planner->arena, "%s%d%s", prefix, i, side ? ".alt" : ""),
                .buffer = str_format(planner->arena, "%s%d", prefix, i),
                .shape = GLSL_2D,
                .format = buffers[i].format,
                .extent = buffers[i].extent,
                .where = buffers[i].size_where,
            };
            pairs[i].textures[side] = plan_add_texture(planner->arena, planner->plan, texture);
        }
    }
}

static bool may_read_grey_depth(const struct glsl_stage *stage)
{
    for (size_t i = 0; stage && i < stage->uniforms.count; i++) {
        const struct glsl_uniform *uniform = &stage->uniforms.items[i];
        if ((uniform->picks_channel || stage->version < 130) &&
            str_contains(str_from(uniform->name), "depthtex"))
            return true;
    }
    return false;
}

/* Depth read as grey until Minecraft 1.17, and packs of that time take it from any channel. */
static bool needs_grey_depth(const struct program_table *table)
{
    for (size_t i = 0; i < table->programs.count; i++) {
        if (may_read_grey_depth(table->programs.items[i]->glsl->stages[FV_STAGE_FRAGMENT]))
            return true;
    }
    return false;
}

static void add_depths(struct planner *planner)
{
    const bool is_grey = needs_grey_depth(planner->table);
    for (int i = 0; i < (int)COUNT_OF(planner->depths); i++) {
        const char *name = str_format(planner->arena, "depthtex%d", i);
        planner->depths[i] = add_target(planner, name, "DEPTH24", SCREEN_EXTENT);
        planner->plan->textures.items[planner->depths[i]].grey = is_grey;
    }

    const struct far_terrain *far = &planner->table->far;
    for (int i = 0; i < FAR_DEPTH_COUNT; i++) {
        const char *name = far->source == FAR_VOXY
                               ? (i == 0 ? "vxDepthTexTrans" : "vxDepthTexOpaque")
                               : str_format(planner->arena, "dhDepthTex%d", i);
        planner->far_depths[i] = far->source == FAR_NONE
                                     ? NO_TEXTURE
                                     : add_target(planner, name, "DEPTH32F", far->extent);
    }

    const int side = planner->table->shadow.resolution;
    for (int i = 0; i < SHADOW_DEPTH_COUNT; i++) {
        const char *name = str_format(planner->arena, "shadowtex%d", i);
        planner->shadow_depths[i] =
            add_target(planner, name, "DEPTH24", (struct extent){.pixels = {side, side}});
        planner->plan->textures.items[planner->shadow_depths[i]].grey = true;
    }
    planner->center_depth = add_target(planner, "centerDepthSmooth", "R32F", (struct extent){0});
}

/* "blocks_n.png" and "blocks_s.png" are the material maps of "blocks.png". */
static int add_host_texture(struct planner *planner, const char *id)
{
    struct str stem = str_from(id);
    const enum material_map map = str_take_suffix(&stem, "_n.png")   ? MAP_NORMALS
                                  : str_take_suffix(&stem, "_s.png") ? MAP_SPECULAR
                                                                     : MAP_COLOR;
    if (map != MAP_COLOR)
        id = str_format(planner->arena, "%.*s.png", STR_ARG(stem));
    if (str_is(stem, "minecraft:dynamic/light_map_1"))
        id = FV_TEXTURE_LIGHTMAP;
    return plan_host_texture(planner->arena, planner->plan, id, map);
}

static int add_custom_texture(struct planner *planner, const struct custom_texture *texture)
{
    if (texture->host_id)
        return add_host_texture(planner, texture->host_id);

    return plan_add_texture(planner->arena, planner->plan,
                            (struct plan_texture){
                                .name = str_format(planner->arena, "texture %s", texture->sampler),
                                .source = TEXTURE_CONSTANT,
                                .shape = texture->shape,
                                .format = texture->format,
                                .extent = texture->extent,
                                .pixels = texture->pixels,
                                .where = texture->where,
                            });
}

/* Java's generator from seed 0, a column at a time, so that the noise is the one that Iris has. */
static const uint8_t *generate_noise(struct arena *arena, size_t side)
{
    uint8_t *texels = NEW_ARRAY(arena, uint8_t, side * side * 4);
    const uint64_t multiplier = UINT64_C(0x5DEECE66D);
    uint64_t state = multiplier;
    for (size_t x = 0; x < side; x++) {
        for (size_t y = 0; y < side; y++) {
            state = state * multiplier + 11;
            uint8_t *texel = &texels[(y * side + x) * 4];
            for (int channel = 0; channel < 3; channel++)
                texel[channel] = (uint8_t)(state >> (32 - 8 * channel));
            texel[3] = UINT8_MAX;
        }
    }
    return texels;
}

int noise_texture(struct planner *planner)
{
    if (planner->noise != NO_TEXTURE)
        return planner->noise;

    struct custom_texture noise = {.sampler = "noisetex"};
    if (planner->table->noise) {
        noise = *planner->table->noise;
    } else {
        const int side = planner->table->switches.noise_resolution;
        noise.shape = GLSL_2D;
        noise.format = texture_format_named(STR("RGBA8"));
        noise.extent = (struct extent){.pixels = {side, side}};
        noise.pixels = (struct pixels){.data = generate_noise(planner->arena, (size_t)side),
                                       .layout = pixel_layout_named(STR("RGBA")),
                                       .type = pixel_type_named(STR("UNSIGNED_BYTE"))};
    }
    planner->noise = add_custom_texture(planner, &noise);
    return planner->noise;
}

int *textures_behind_names(const struct planner *planner)
{
    VEC(int) textures = {0};
    for (int i = 0; i < COLOR_BUFFER_COUNT; i++)
        VEC_PUSH(planner->arena, &textures, main_texture(&planner->colors[i]));
    for (int i = 0; i < SHADOW_COLOR_COUNT; i++)
        VEC_PUSH(planner->arena, &textures, main_texture(&planner->shadow_colors[i]));
    for (size_t i = 0; i < COUNT_OF(planner->depths); i++)
        VEC_PUSH(planner->arena, &textures, planner->depths[i]);
    for (int i = 0; i < FAR_DEPTH_COUNT && planner->far_depths[i] != NO_TEXTURE; i++)
        VEC_PUSH(planner->arena, &textures, planner->far_depths[i]);
    for (int i = 0; i < SHADOW_DEPTH_COUNT; i++)
        VEC_PUSH(planner->arena, &textures, planner->shadow_depths[i]);
    for (size_t i = 0; i < planner->table->images.count; i++)
        VEC_PUSH(planner->arena, &textures, planner->custom_images[i]);
    VEC_PUSH(planner->arena, &textures, NO_TEXTURE);
    return textures.items;
}

void add_textures(struct planner *planner)
{
    const struct program_table *table = planner->table;
    struct arena *arena = planner->arena;
    struct plan *plan = planner->plan;

    add_pairs(planner, "colortex", planner->colors, table->colors, COLOR_BUFFER_COUNT);
    add_pairs(planner, "shadowcolor", planner->shadow_colors, table->shadow.colors,
              SHADOW_COLOR_COUNT);
    add_depths(planner);
    planner->noise = NO_TEXTURE;

    planner->custom_textures = NEW_ARRAY(arena, int, table->textures.count);
    for (size_t i = 0; i < table->textures.count; i++)
        planner->custom_textures[i] = add_custom_texture(planner, &table->textures.items[i]);

    planner->custom_images = NEW_ARRAY(arena, int, table->images.count);
    for (size_t i = 0; i < table->images.count; i++) {
        const struct custom_image *image = &table->images.items[i];
        planner->custom_images[i] = plan_add_texture(arena, plan,
                                                     (struct plan_texture){
                                                         .name = image->name,
                                                         .shape = image->shape,
                                                         .format = image->format,
                                                         .extent = image->extent,
                                                         .where = image->where,
                                                     });
    }

    /* Before the first flip, each name stands for the texture of that name. */
    for (const int *texture = textures_behind_names(planner); *texture != NO_TEXTURE; texture++)
        VEC_PUSH(arena, &plan->buffer_names, plan->textures.items[*texture].name);
}
