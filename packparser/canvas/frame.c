/* The order of a frame in Canvas: its passes, and between them each layer's geometry. */
#include "packparser/canvas/builder.h"

/* The parts of a frame that have nothing but geometry in them. */
enum part {
    PART_SKY,
    PART_SHADOW,
    PART_SOLID,
    PART_TRANSLUCENT,
    PART_HAND,
};

static const struct route {
    enum part part;
    fv_geometry kind;
    enum drawing drawing;
    enum canvas_layer layer;
} ROUTES[] = {
    {PART_SKY, FV_GEOMETRY_SKY, DRAW_UNMANAGED},
    {PART_SKY, FV_GEOMETRY_SUNSET, DRAW_UNMANAGED},
    {PART_SKY, FV_GEOMETRY_SKY_TEXTURE, DRAW_UNMANAGED},
    {PART_SKY, FV_GEOMETRY_SUN, DRAW_UNMANAGED},
    {PART_SKY, FV_GEOMETRY_MOON, DRAW_UNMANAGED},
    {PART_SKY, FV_GEOMETRY_STARS, DRAW_UNMANAGED},
    {PART_SKY, FV_GEOMETRY_VOID, DRAW_UNMANAGED},

    {PART_SHADOW, FV_GEOMETRY_TERRAIN_SOLID, DRAW_SHADOW_TERRAIN},
    {PART_SHADOW, FV_GEOMETRY_TERRAIN_CUTOUT, DRAW_SHADOW_TERRAIN},
    {PART_SHADOW, FV_GEOMETRY_ENTITIES, DRAW_SHADOW_MODELS},
    {PART_SHADOW, FV_GEOMETRY_PLAYER, DRAW_SHADOW_MODELS},
    {PART_SHADOW, FV_GEOMETRY_BLOCK_ENTITIES, DRAW_SHADOW_MODELS},
    {PART_SHADOW, FV_GEOMETRY_BLOCK_ENTITIES_LUMINOUS, DRAW_SHADOW_MODELS},

    {PART_SOLID, FV_GEOMETRY_TERRAIN_SOLID, DRAW_SOLID_TERRAIN},
    {PART_SOLID, FV_GEOMETRY_TERRAIN_CUTOUT, DRAW_SOLID_TERRAIN},
    {PART_SOLID, FV_GEOMETRY_ENTITIES, DRAW_SOLID_MODELS},
    {PART_SOLID, FV_GEOMETRY_BLOCK_ENTITIES, DRAW_SOLID_MODELS},
    {PART_SOLID, FV_GEOMETRY_BLOCK_ENTITIES_LUMINOUS, DRAW_SOLID_MODELS},
    {PART_SOLID, FV_GEOMETRY_ENTITY_EYES, DRAW_SOLID_MODELS},
    {PART_SOLID, FV_GEOMETRY_LEASH, DRAW_UNMANAGED},
    {PART_SOLID, FV_GEOMETRY_GLINT, DRAW_UNMANAGED},
    {PART_SOLID, FV_GEOMETRY_DAMAGED_BLOCK, DRAW_UNMANAGED},

    {PART_TRANSLUCENT, FV_GEOMETRY_OUTLINE, DRAW_UNMANAGED, LAYER_ENTITIES},
    {PART_TRANSLUCENT, FV_GEOMETRY_BEACON_BEAM, DRAW_UNMANAGED, LAYER_TRANSLUCENT},
    {PART_TRANSLUCENT, FV_GEOMETRY_ENTITIES_TRANSLUCENT, DRAW_TRANSLUCENT_MODELS, LAYER_ENTITIES},
    {PART_TRANSLUCENT, FV_GEOMETRY_BLOCK_ENTITIES_TRANSLUCENT, DRAW_TRANSLUCENT_MODELS,
     LAYER_ENTITIES},
    {PART_TRANSLUCENT, FV_GEOMETRY_TERRAIN_TRANSLUCENT, DRAW_TRANSLUCENT_TERRAIN,
     LAYER_TRANSLUCENT},
    {PART_TRANSLUCENT, FV_GEOMETRY_PARTICLES, DRAW_PARTICLES, LAYER_PARTICLES},
    {PART_TRANSLUCENT, FV_GEOMETRY_PARTICLES_TRANSLUCENT, DRAW_PARTICLES, LAYER_PARTICLES},
    {PART_TRANSLUCENT, FV_GEOMETRY_CLOUDS, DRAW_UNMANAGED, LAYER_CLOUDS},
    {PART_TRANSLUCENT, FV_GEOMETRY_LIGHTNING, DRAW_UNMANAGED, LAYER_WEATHER},
    {PART_TRANSLUCENT, FV_GEOMETRY_WEATHER, DRAW_UNMANAGED, LAYER_WEATHER},
    {PART_TRANSLUCENT, FV_GEOMETRY_WORLD_BORDER, DRAW_UNMANAGED, LAYER_WEATHER},

    {PART_HAND, FV_GEOMETRY_HAND, DRAW_HAND},
    {PART_HAND, FV_GEOMETRY_HAND_TRANSLUCENT, DRAW_HAND},
};

struct planner {
    struct builder *builder;
    const struct canvas_config *config;
    step_list *steps;
    int *buffers; /* an image is always the same texture */
};

bool frame_draws_unmanaged(fv_geometry kind)
{
    for (size_t i = 0; i < COUNT_OF(ROUTES); i++) {
        if (ROUTES[i].kind == kind)
            return ROUTES[i].drawing == DRAW_UNMANAGED;
    }
    return false;
}

static void add_step(const struct planner *planner, struct step step)
{
    VEC_PUSH(planner->builder->build->arena, planner->steps, step);
}

static void add_clear(const struct planner *planner, struct clear_step clear)
{
    add_step(planner, (struct step){.kind = STEP_CLEAR, .clear = clear});
}

/* Binds the step's program, and adds the step. */
static void add_draw(const struct planner *planner, struct step step,
                     const struct canvas_program *program, const struct canvas_inputs *inputs)
{
    struct bindings *bindings =
        step.kind == STEP_SCREEN ? &step.screen.bindings : &step.geometry.bindings;
    bindings->samplers = bindings_for(planner->builder, &step, program, inputs);
    bindings->buffers_after = planner->buffers;
    add_step(planner, step);
}

static struct attachment attach(const struct canvas_attachment *attachment)
{
    if (!attachment->image)
        return (struct attachment){.texture = NO_TEXTURE};
    return (struct attachment){.texture = attachment->image->index,
                               .level = attachment->level,
                               .layer = attachment->layer};
}

static struct clear_step clear_of(const struct canvas_attachment *attachment, const float value[4])
{
    struct clear_step clear = {
        .texture = attachment->image->index,
        .level = attachment->level,
        .one_layer = attachment->image->layers > 1,
        .layer = attachment->layer,
    };
    memcpy(clear.color, value, sizeof clear.color);
    return clear;
}

static bool only_first_color_clears(const struct canvas_framebuffer *framebuffer)
{
    for (int i = 1; i < framebuffer->color_count; i++) {
        if (framebuffer->colors[i].clears)
            return false;
    }
    return framebuffer->colors[0].clears;
}

/* If only the first attachment has a colour, Canvas clears them all to it with one call. */
static void clear_framebuffer(const struct planner *planner,
                              const struct canvas_framebuffer *framebuffer)
{
    const bool shares_color = only_first_color_clears(framebuffer);
    for (int i = 0; i < framebuffer->color_count; i++) {
        const struct canvas_attachment *color = &framebuffer->colors[i];
        const struct canvas_attachment *giver = shares_color ? &framebuffer->colors[0] : color;
        if (color->image && giver->clears)
            add_clear(planner, clear_of(color, giver->clear_value));
    }
    if (framebuffer->depth.clears)
        add_clear(planner, clear_of(&framebuffer->depth, framebuffer->depth.clear_value));
}

static void clear_depth(const struct planner *planner, const struct canvas_framebuffer *framebuffer)
{
    if (framebuffer->depth.image)
        add_clear(planner, clear_of(&framebuffer->depth, (const float[4]){1}));
}

static void clear_to_fog(const struct planner *planner,
                         const struct canvas_framebuffer *framebuffer)
{
    for (int i = 0; i < framebuffer->color_count; i++) {
        if (!framebuffer->colors[i].image)
            continue;

        struct clear_step clear = clear_of(&framebuffer->colors[i], (const float[4]){0});
        clear.to_fog_color = true;
        add_clear(planner, clear);
    }
    clear_depth(planner, framebuffer);
}

static bool is_whole_image(const struct canvas_attachment *attachment)
{
    return attachment->level == 0 && attachment->image->texture.shape == GLSL_2D;
}

/* A layer that cannot take a copy starts empty, and the pipeline's sorting hides what it must. */
static void inherit_depth(const struct planner *planner, const struct canvas_framebuffer *layer)
{
    const struct canvas_attachment *from = &planner->config->unmanaged[LAYER_SOLID]->depth;
    const struct canvas_attachment *to = &layer->depth;
    if (!planner->config->is_fabulous || !from->image || !to->image || from->image == to->image)
        return;

    if (is_whole_image(from) && is_whole_image(to) &&
        from->image->texture.format == to->image->texture.format &&
        extent_equal(&from->image->texture.extent, &to->image->texture.extent))
        add_step(planner,
                 (struct step){.kind = STEP_COPY,
                               .copy = {.from = from->image->index, .to = to->image->index}});
    else
        clear_depth(planner, layer);
}

/* An attachment that the program has no output for is left as it is. */
static struct plan_target target_for(const struct canvas_framebuffer *framebuffer,
                                     const struct plan_program *program, struct blend blend)
{
    struct plan_target target = {
        .color_count = framebuffer->color_count,
        .depth = attach(&framebuffer->depth),
        .extent = SCREEN_EXTENT,
        .viewport = {.scale = 1},
    };
    for (int i = 0; i < framebuffer->color_count; i++) {
        target.colors[i] = attach(&framebuffer->colors[i]);
        target.blends[i] = blend;
        if (!glsl_writes_output(program->glsl, i))
            target.colors[i].texture = NO_TEXTURE;
    }
    return target;
}

/* Passes that share a program each keep their own name. */
static const struct plan_program *program_for(const struct planner *planner,
                                              const struct canvas_pass *pass)
{
    const struct builder *builder = planner->builder;
    const struct plan_program *const *shared =
        map_get(&builder->pass_programs, str_from(pass->program->name->text));
    if (!pass->enabled || !shared || !*shared)
        return NULL;

    struct plan_program *program = arena_copy(builder->build->arena, *shared, 1, sizeof **shared);
    program->pass = pass->name;
    return program;
}

static void add_pass(const struct planner *planner, const struct canvas_pass *pass)
{
    const struct plan_program *program = program_for(planner, pass);
    if (!program) {
        bindings_check_names(planner->builder, &pass->inputs);
        return;
    }

    struct screen_step screen = {
        .bindings.program = program,
        .target = target_for(pass->framebuffer, program, (struct blend){0}),
        .layer = pass->layer,
        .has_six_vertices = true,
    };
    screen.target.depth.texture = NO_TEXTURE;
    screen.target.level = pass->level;
    screen.target.extent = (struct extent){.pixels = {pass->size[0], pass->size[1]},
                                           .scale = {pass->size[0] == 0, pass->size[1] == 0}};
    add_draw(planner, (struct step){.kind = STEP_SCREEN, .screen = screen}, pass->program,
             &pass->inputs);
}

static void add_passes(const struct planner *planner, enum canvas_event event)
{
    VEC_EACH(const struct canvas_pass, pass, &planner->config->passes[event]) {
        if (pass->program)
            add_pass(planner, pass);
        else if (pass->enabled)
            clear_framebuffer(planner, pass->framebuffer);
    }
}

static struct step geometry_step(const struct plan_program *program, fv_geometry kind,
                                 const struct canvas_framebuffer *framebuffer)
{
    const struct geometry_kind *usual = &GEOMETRY_KINDS[kind];
    return (struct step){
        .kind = STEP_GEOMETRY,
        .geometry = {.bindings.program = program,
                     .target = target_for(framebuffer, program, *usual->blend),
                     .kind = kind,
                     .flags = usual->flags,
                     .alpha_ref = usual->alpha_ref},
    };
}

static void add_geometry(const struct planner *planner, const struct route *route)
{
    struct builder *builder = planner->builder;
    const struct canvas_config *config = planner->config;
    const bool is_managed = route->drawing != DRAW_UNMANAGED;
    const struct plan_program *program =
        is_managed ? builder->managed[route->drawing] : builder->unmanaged[route->kind];
    if (!program)
        return;

    struct step step = geometry_step(
        program, route->kind, (is_managed ? config->managed : config->unmanaged)[route->layer]);

    /* A layer is sorted by its depth, so even rain leaves one. */
    if (config->is_fabulous && route->layer == LAYER_WEATHER)
        step.geometry.flags &= ~(unsigned)GEOMETRY_NO_DEPTH_WRITE;
    add_draw(planner, step, is_managed ? &config->material : NULL,
             is_managed ? &config->material_inputs : NULL);
}

static void add_part(const struct planner *planner, enum part part)
{
    for (size_t i = 0; i < COUNT_OF(ROUTES); i++) {
        if (ROUTES[i].part == part)
            add_geometry(planner, &ROUTES[i]);
    }
}

static void add_cascade(const struct planner *planner, int cascade)
{
    const struct canvas_shadows *shadows = &planner->config->shadows;
    struct canvas_framebuffer framebuffer = *shadows->framebuffer;
    framebuffer.depth.level = 0;
    framebuffer.depth.layer = cascade;
    clear_framebuffer(planner, &framebuffer);

    for (const struct route *route = ROUTES; route != ROUTES + COUNT_OF(ROUTES); route++) {
        const struct plan_program *program =
            route->part == PART_SHADOW ? planner->builder->managed[route->drawing] : NULL;
        if (!program || (route->drawing == DRAW_SHADOW_MODELS && !shadows->entities))
            continue;

        struct step step = geometry_step(program, route->kind, &framebuffer);
        step.geometry.cascade = cascade;
        step.geometry.target.extent = framebuffer.depth.image->texture.extent;
        step.geometry.view = FV_VIEW_SHADOW;
        memcpy(step.geometry.depth_offset, shadows->depth_offset, sizeof shadows->depth_offset);
        add_draw(planner, step, &shadows->program, &shadows->inputs);
    }
}

static void add_presentation(const struct planner *planner)
{
    const struct screen_step screen = {
        .bindings.program = planner->builder->presenter,
        .target = {.is_output = true,
                   .depth.texture = NO_TEXTURE,
                   .extent = SCREEN_EXTENT,
                   .viewport.scale = 1},
    };
    if (screen.bindings.program)
        add_draw(planner, (struct step){.kind = STEP_SCREEN, .screen = screen}, NULL, NULL);
}

static void add_frame(const struct planner *planner)
{
    const struct canvas_config *config = planner->config;
    const struct canvas_framebuffer *screen = config->unmanaged[LAYER_SOLID];

    add_passes(planner, EVENT_BEFORE_WORLD);
    if (config->clears_to_fog)
        clear_to_fog(planner, screen);
    add_part(planner, PART_SKY);
    inherit_depth(planner, config->unmanaged[LAYER_ENTITIES]);

    for (int cascade = 0; config->shadows.framebuffer && cascade < CASCADE_COUNT; cascade++)
        add_cascade(planner, cascade);
    add_part(planner, PART_SOLID);

    inherit_depth(planner, config->managed[LAYER_TRANSLUCENT]);
    inherit_depth(planner, config->managed[LAYER_PARTICLES]);
    add_part(planner, PART_TRANSLUCENT);
    if (config->is_fabulous)
        add_passes(planner, EVENT_FABULOUS);

    /* The game forgets the world's depth, so that the hand never pokes into a wall. */
    clear_depth(planner, screen);
    add_part(planner, PART_HAND);
    add_passes(planner, EVENT_AFTER_HAND);
    add_presentation(planner);
}

void frame_plan(struct builder *builder)
{
    struct arena *arena = builder->build->arena;
    struct plan *plan = builder->plan;
    const struct canvas_config *config = builder->config;
    struct planner planner = {.builder = builder,
                              .config = config,
                              .steps = &plan->setup,
                              .buffers = NEW_ARRAY(arena, int, config->images.count)};

    VEC_EACH(const struct canvas_image *const, image, &config->images) {
        planner.buffers[(*image)->index] = plan_add_texture(arena, plan, (*image)->texture);
        VEC_PUSH(arena, &plan->buffer_names, (*image)->texture.name);
    }

    add_passes(&planner, EVENT_INIT);
    add_passes(&planner, EVENT_RESIZE);
    planner.steps = &plan->frame;
    add_frame(&planner);
}
