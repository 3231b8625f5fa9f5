/* Tells the lints of a frame which images a pipeline may use under other options. It answers yes
 * wherever it is in doubt. */
#include "plan/passes/lint.h"
#include "packparser/canvas/builder.h"

struct pipeline_lint {
    const struct canvas_config *config;
    const struct plan *plan;
};

static bool is_named(const struct canvas_attachment *attachment, const char *image)
{
    return attachment->image && strcmp(attachment->image->texture.name, image) == 0;
}

static bool is_attached(const struct canvas_framebuffer *framebuffer, const char *image)
{
    for (int i = 0; framebuffer && i < framebuffer->color_count; i++) {
        if (is_named(&framebuffer->colors[i], image))
            return true;
    }
    return false;
}

/* Whatever is attached counts, since an option may turn on a pass, or a program's output. */
static bool may_write(void *context, const char *image)
{
    const struct canvas_config *config = ((const struct pipeline_lint *)context)->config;
    bool found = is_attached(config->shadows.framebuffer, image);
    for (enum canvas_layer layer = 0; layer < LAYER_COUNT; layer++)
        found |= is_attached(config->managed[layer], image) ||
                 is_attached(config->unmanaged[layer], image);

    for (enum canvas_event event = 0; event < EVENT_COUNT; event++) {
        VEC_EACH(const struct canvas_pass, pass, &config->passes[event])
            found |= pass->program && is_attached(pass->framebuffer, image);
    }
    return found;
}

static bool lists(const struct canvas_inputs *inputs, const char *image)
{
    VEC_EACH(const struct json *const, name, &inputs->images) {
        if (strcmp((*name)->text, image) == 0)
            return true;
    }
    return false;
}

static bool samples(const struct plan *plan, const char *pass, const char *image)
{
    VEC_EACH(const struct step, step, &plan->frame) {
        const struct bindings *bindings = step_bindings(step);
        if (!bindings || strcmp(bindings->program->pass, pass) != 0)
            continue;

        for (size_t i = 0; i < bindings->program->samplers.count; i++) {
            if (strcmp(plan->textures.items[bindings->samplers[i].texture].name, image) == 0)
                return true;
        }
    }
    return false;
}

/* An input that is listed but not sampled may be sampled under another option. */
static bool may_read(void *context, const char *image)
{
    const struct pipeline_lint *lint = context;
    const struct canvas_config *config = lint->config;
    bool found = lists(&config->material_inputs, image) || lists(&config->shadows.inputs, image);

    for (enum canvas_event event = 0; event < EVENT_COUNT; event++) {
        VEC_EACH(const struct canvas_pass, pass, &config->passes[event])
            found |= lists(&pass->inputs, image) && !samples(lint->plan, pass->name, image);
    }
    return found;
}

void lint_pipeline(const struct builder *builder)
{
    struct pipeline_lint lint = {.config = builder->config, .plan = builder->plan};
    const struct other_uses others = {
        .may_write = may_write, .may_read = may_read, .context = &lint};
    lint_frame(builder->build->scratch, builder->plan, &others, &builder->build->reporter);
}
