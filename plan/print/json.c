/* A plan as JSON. docs/commands.md lists the fields, which later releases keep. */
#include "plan/print/print.h"
#include "plan/print/words.h"

static void add_programs(struct arena *arena, cJSON *array, const struct plan *plan)
{
    for (size_t i = 0; i < plan->programs.count; i++) {
        const struct plan_program *program = plan->programs.items[i];
        cJSON *entry = json_add(array, NULL, cJSON_CreateObject());
        json_add_text(entry, "name", program->name);
        json_add_text(entry, "file", program->where.file);
        json_add(entry, "built_in", cJSON_CreateBool(program->built_in));
        json_add_names(entry, "stages", stage_names(arena, program));
        if (program->listed_targets)
            json_add(entry, "targets",
                     cJSON_CreateIntArray(program->listed_targets, program->listed_target_count));
    }
}

static void add_buffers(struct arena *arena, cJSON *root, const struct plan *plan)
{
    cJSON *textures = json_add(root, "textures", cJSON_CreateArray());
    VEC_EACH(const struct plan_texture, texture, &plan->textures) {
        if (!texture->used)
            continue;

        cJSON *entry = json_add(textures, NULL, cJSON_CreateObject());
        json_add_text(entry, "name", texture->name);
        json_add_text(entry, "source", texture_source_name(texture->source));
        if (texture->source == TEXTURE_HOST || texture->source == TEXTURE_MESH)
            continue;
        json_add_text(entry, "format", texture->format->name);
        json_add_text(entry, "size", extent_text(arena, &texture->extent));
        json_add(entry, "mipmapped", cJSON_CreateBool(texture->levels != 1));
        json_add_text(entry, "memory", plan->textures.items[texture->memory].name);
    }

    cJSON *buffers = json_add(root, "storage_buffers", cJSON_CreateArray());
    VEC_EACH(const struct storage_buffer, buffer, &plan->buffers) {
        cJSON *entry = json_add(buffers, NULL, cJSON_CreateObject());
        json_add(entry, "binding", cJSON_CreateNumber(buffer->binding));
        json_add(entry, "bytes", cJSON_CreateNumber((double)buffer->bytes));
        if (buffer->scale[0] != 0)
            json_add(entry, "scale", cJSON_CreateFloatArray(buffer->scale, 2));
    }
}

static void add_steps(struct arena *arena, cJSON *array, const struct plan *plan,
                      const step_list *steps)
{
    VEC_EACH(const struct step, step, steps) {
        cJSON *entry = json_add(array, NULL, cJSON_CreateObject());
        json_add_text(entry, "kind", step_kind_name(step->kind));
        if (step->kind == STEP_BARRIER) {
            json_add_names(entry, "barriers", barrier_names(arena, step->barriers));
            continue;
        }

        if (step_program(step))
            json_add_text(entry, "program", step_program(step)->name);
        if (step->kind == STEP_GEOMETRY)
            json_add_text(entry, "geometry", GEOMETRY_KINDS[step->geometry.kind].name);
        if (step->kind == STEP_DISPATCH)
            json_add_text(entry, "dispatch", dispatch_text(arena, plan, &step->dispatch.size));
        json_add_names(entry, "reads", step_reads(arena, plan, step));
        json_add_names(entry, "writes", step_writes(arena, plan, step));
    }
}

void plan_add_to_json(struct arena *scratch, cJSON *object, const struct plan *plan)
{
    add_programs(scratch, json_add(object, "programs", cJSON_CreateArray()), plan);
    add_buffers(scratch, object, plan);
    add_steps(scratch, json_add(object, "setup", cJSON_CreateArray()), plan, &plan->setup);
    add_steps(scratch, json_add(object, "frame", cJSON_CreateArray()), plan, &plan->frame);
}
