/* fv_pipeline_describe: the plan, with the dimension and the options that it was built for. */
#include "packparser/api/pipeline.h"
#include "plan/print/print.h"

static void print_options(struct strbuf *out, const fv_pipeline *pipeline)
{
    strbuf_printf(out, "\nOptions\n");
    VEC_EACH(const struct listed_option, option, &pipeline->options) {
        strbuf_printf(out, "  %s = %s", option->name, option->value);
        if (strcmp(option->value, option->default_value) != 0)
            strbuf_printf(out, " (default %s)", option->default_value);
        for (size_t i = 0; !option->is_switch && i < option->values.count; i++)
            strbuf_printf(out, "%s%s%s", i == 0 ? " [" : " ", option->values.items[i],
                          i + 1 == option->values.count ? "]" : "");
        strbuf_add_char(out, '\n');
    }
}

static void describe_as_text(struct strbuf *out, const fv_pipeline *pipeline)
{
    strbuf_printf(out, "Dimension %s, from %s\n", pipeline->plan->world.dimension,
                  pipeline->origin);
    plan_print_text(out, pipeline->plan);
    print_options(out, pipeline);
}

static void add_options(cJSON *array, const fv_pipeline *pipeline)
{
    VEC_EACH(const struct listed_option, option, &pipeline->options) {
        cJSON *entry = json_add(array, NULL, cJSON_CreateObject());
        json_add_text(entry, "name", option->name);
        json_add_text(entry, "value", option->value);
        json_add_text(entry, "default", option->default_value);
        json_add(entry, "switch", cJSON_CreateBool(option->is_switch));
        json_add_names(entry, "values", option->values);
        json_add_text(entry, "file", option->file);
        json_add(entry, "line", cJSON_CreateNumber(option->line));
    }
}

static void describe_as_json(struct strbuf *out, const fv_pipeline *pipeline)
{
    cJSON *root = json_create_root(out->arena);
    json_add_text(root, "dimension", pipeline->plan->world.dimension);
    json_add_text(root, "folder", pipeline->origin);
    plan_add_to_json(out->arena, root, pipeline->plan);
    add_options(json_add(root, "options", cJSON_CreateArray()), pipeline);
    json_print(out, root);
}

struct description {
    const fv_pipeline *pipeline;
    fv_format format;
    struct arena *arena;
    char *text;
};

static void describe(void *context)
{
    struct description *description = context;
    struct strbuf out = {.arena = description->arena};

    if (description->format == FV_FORMAT_JSON)
        describe_as_json(&out, description->pipeline);
    else if (description->format == FV_FORMAT_DOT)
        plan_print_dot(&out, description->pipeline->plan);
    else
        describe_as_text(&out, description->pipeline);
    description->text = heap_format("%s", strbuf_text(&out).data);
}

char *fv_pipeline_describe(const fv_pipeline *pipeline, fv_format format)
{
    struct description description = {
        .pipeline = pipeline, .format = format, .arena = arena_create()};
    if (pipeline && description.arena)
        guard(describe, &description);
    arena_destroy(description.arena);
    return description.text;
}
