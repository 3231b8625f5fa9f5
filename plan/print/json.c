/* A pipeline as JSON. docs/commands.md lists the fields, which later releases keep. */
#include "plan/print/describe.h"

#include <cjson/cJSON.h>

/* With a NULL key, `parent` is an array. */
static cJSON *add(cJSON *parent, const char *key, cJSON *item)
{
    if (!item)
        out_of_memory();
    if (key)
        cJSON_AddItemToObjectCS(parent, key, item);
    else
        cJSON_AddItemToArray(parent, item);
    return item;
}

static void add_text(cJSON *parent, const char *key, const char *text)
{
    add(parent, key, cJSON_CreateString(text ? text : ""));
}

static void add_names(cJSON *parent, const char *key, name_list names)
{
    cJSON *array = add(parent, key, cJSON_CreateArray());
    for (size_t i = 0; i < names.count; i++)
        add_text(array, NULL, names.items[i]);
}

static void add_targets(cJSON *entry, const struct program_table *table, const char *name)
{
    for (size_t i = 0; i < table->programs.count; i++) {
        const struct program *program = table->programs.items[i];
        if (strcmp(program->name, name) == 0)
            add(entry, "targets", cJSON_CreateIntArray(program->targets, program->target_count));
    }
}

static void add_programs(struct arena *arena, cJSON *array, const fv_pipeline *pipeline)
{
    for (size_t i = 0; i < pipeline->plan->programs.count; i++) {
        const struct plan_program *program = pipeline->plan->programs.items[i];
        cJSON *entry = add(array, NULL, cJSON_CreateObject());
        add_text(entry, "name", program->name);
        add_text(entry, "file", program->where.file);
        add(entry, "built_in", cJSON_CreateBool(program->built_in));
        add_names(entry, "stages", stage_names(arena, program));
        add_targets(entry, pipeline->table, program->name);
    }
}

static void add_buffers(struct arena *arena, cJSON *root, const struct plan *plan)
{
    cJSON *textures = add(root, "textures", cJSON_CreateArray());
    VEC_EACH(const struct plan_texture, texture, &plan->textures) {
        if (!texture->used)
            continue;

        cJSON *entry = add(textures, NULL, cJSON_CreateObject());
        add_text(entry, "name", texture->name);
        add_text(entry, "source", texture_source_name(texture->source));
        if (texture->source == TEXTURE_HOST || texture->source == TEXTURE_MESH)
            continue;
        add_text(entry, "format", texture->format->name);
        add_text(entry, "size", extent_text(arena, &texture->extent));
        add(entry, "mipmapped", cJSON_CreateBool(texture->levels != 1));
        add_text(entry, "memory", plan->textures.items[texture->memory].name);
    }

    cJSON *buffers = add(root, "storage_buffers", cJSON_CreateArray());
    VEC_EACH(const struct storage_buffer, buffer, &plan->buffers) {
        cJSON *entry = add(buffers, NULL, cJSON_CreateObject());
        add(entry, "binding", cJSON_CreateNumber(buffer->binding));
        add(entry, "bytes", cJSON_CreateNumber((double)buffer->bytes));
        if (buffer->scale[0] != 0)
            add(entry, "scale", cJSON_CreateFloatArray(buffer->scale, 2));
    }
}

static void add_steps(struct arena *arena, cJSON *array, const struct plan *plan,
                      const step_list *steps)
{
    VEC_EACH(const struct step, step, steps) {
        cJSON *entry = add(array, NULL, cJSON_CreateObject());
        add_text(entry, "kind", step_kind_name(step->kind));
        if (step->kind == STEP_BARRIER) {
            add_names(entry, "barriers", barrier_names(arena, step->barriers));
            continue;
        }

        if (step_program(step))
            add_text(entry, "program", step_program(step)->name);
        if (step->kind == STEP_GEOMETRY)
            add_text(entry, "geometry", GEOMETRY_KINDS[step->geometry.kind].name);
        if (step->kind == STEP_DISPATCH)
            add_text(entry, "dispatch", dispatch_text(arena, plan, &step->dispatch.size));
        add_names(entry, "reads", step_reads(arena, plan, step));
        add_names(entry, "writes", step_writes(arena, plan, step));
    }
}

static void add_options(cJSON *array, const struct program_table *table)
{
    VEC_EACH(const struct table_option, option, &table->options) {
        cJSON *entry = add(array, NULL, cJSON_CreateObject());
        add_text(entry, "name", option->name);
        add_text(entry, "value", option->value);
        add_text(entry, "default", option->default_value);
        add(entry, "switch", cJSON_CreateBool(option->is_switch));
        add_names(entry, "values", (name_list){option->values.items, option->values.count});
        add_text(entry, "file", option->where.file);
        add(entry, "line", cJSON_CreateNumber(option->where.line));
    }
}

static void delete_json(void *json)
{
    cJSON_Delete(json);
}

void describe_as_json(struct strbuf *out, const fv_pipeline *pipeline)
{
    struct arena *arena = out->arena;
    const struct plan *plan = pipeline->plan;
    cJSON *root = cJSON_CreateObject();
    if (!root)
        out_of_memory();
    arena_defer(arena, delete_json, root);

    add_text(root, "dimension", plan->world.dimension);
    add_text(root, "folder", pipeline->table->folder);
    add_programs(arena, add(root, "programs", cJSON_CreateArray()), pipeline);
    add_buffers(arena, root, plan);
    add_steps(arena, add(root, "setup", cJSON_CreateArray()), plan, &plan->setup);
    add_steps(arena, add(root, "frame", cJSON_CreateArray()), plan, &plan->frame);
    add_options(add(root, "options", cJSON_CreateArray()), pipeline->table);

    char *text = cJSON_Print(root);
    if (!text)
        out_of_memory();
    arena_defer(arena, cJSON_free, text);
    strbuf_printf(out, "%s\n", text);
}
