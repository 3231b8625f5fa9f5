/* A plan as a listing for people. */
#include "plan/print/print.h"
#include "plan/print/words.h"

static void print_names(struct strbuf *out, const char *lead, name_list names)
{
    for (size_t i = 0; i < names.count; i++)
        strbuf_printf(out, "%s%s", i == 0 ? lead : ", ", names.items[i]);
}

static void print_programs(struct strbuf *out, const struct plan *plan)
{
    strbuf_printf(out, "\nPrograms\n");
    for (size_t i = 0; i < plan->programs.count; i++) {
        const struct plan_program *program = plan->programs.items[i];
        strbuf_printf(out, "  %-32s %s", program->name,
                      program->built_in ? "built in" : program->where.file);
        print_names(out, " (", stage_names(out->arena, program));
        strbuf_printf(out, ")\n");
    }
}

static void print_buffers(struct strbuf *out, const struct plan *plan)
{
    strbuf_printf(out, "\nBuffers (w and h are the screen's width and height)\n");
    VEC_EACH(const struct plan_texture, texture, &plan->textures) {
        if (!texture->used || texture->source == TEXTURE_HOST || texture->source == TEXTURE_MESH)
            continue;

        strbuf_printf(out, "  %-32s %-15s %s%s", texture->name, texture->format->name,
                      extent_text(out->arena, &texture->extent),
                      texture->levels != 1 ? ", mipmapped" : "");
        const struct plan_texture *owner = &plan->textures.items[texture->memory];
        if (owner != texture)
            strbuf_printf(out, ", in the memory of %s", owner->name);
        if (texture->partner != NO_TEXTURE)
            strbuf_printf(out, ", trades places with %s",
                          plan->textures.items[texture->partner].name);
        strbuf_add_char(out, '\n');
    }

    VEC_EACH(const struct storage_buffer, buffer, &plan->buffers) {
        strbuf_printf(out, "  %-32s %lld bytes", buffer->name, (long long)buffer->bytes);
        if (buffer->scale[0] != 0)
            strbuf_printf(out, " for each of %gw x %gh", buffer->scale[0], buffer->scale[1]);
        strbuf_add_char(out, '\n');
    }
}

static void print_step(struct strbuf *out, const struct plan *plan, const struct step *step)
{
    struct arena *arena = out->arena;
    const float *color = step->clear.color;

    strbuf_printf(out, "  %-9s", step_kind_name(step->kind));
    if (step_program(step))
        strbuf_printf(out, "%s", step_program(step)->name);
    else if (step->kind != STEP_BARRIER)
        strbuf_printf(out, "%s", plan->textures.items[step_destination(step)].name);

    if (step->kind == STEP_CLEAR && step->clear.to_fog_color)
        strbuf_printf(out, " to the fog colour");
    else if (step->kind == STEP_CLEAR)
        strbuf_printf(out, " to (%g, %g, %g, %g)", color[0], color[1], color[2], color[3]);
    else if (step->kind == STEP_COPY)
        strbuf_printf(out, " from %s", plan->textures.items[step->copy.from].name);
    else if (step->kind == STEP_BARRIER)
        print_names(out, "", barrier_names(arena, step->barriers));
    else if (step->kind == STEP_DISPATCH)
        strbuf_printf(out, ": %s", dispatch_text(arena, plan, &step->dispatch.size));
    else if (step->kind == STEP_GEOMETRY)
        strbuf_printf(out, ": %s", GEOMETRY_KINDS[step->geometry.kind].name);

    if (step_program(step)) {
        print_names(out, "\n             reads  ", step_reads(arena, plan, step));
        print_names(out, "\n             writes ", step_writes(arena, plan, step));
    }
    strbuf_add_char(out, '\n');
}

static void print_steps(struct strbuf *out, const char *title, const struct plan *plan,
                        const step_list *steps)
{
    strbuf_printf(out, "\n%s\n", title);
    VEC_EACH(const struct step, step, steps)
        print_step(out, plan, step);
}

void plan_print_text(struct strbuf *out, const struct plan *plan)
{
    print_programs(out, plan);
    print_buffers(out, plan);
    print_steps(out, "Set-up", plan, &plan->setup);
    print_steps(out, "Frame", plan, &plan->frame);
}
