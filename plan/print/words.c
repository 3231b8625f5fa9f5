#include "plan/print/words.h"

const char *step_kind_name(enum step_kind kind)
{
    static const char *const NAMES[] = {
        [STEP_CLEAR] = "clear",       [STEP_COPY] = "copy",         [STEP_MIPMAP] = "mipmap",
        [STEP_BARRIER] = "barrier",   [STEP_DISPATCH] = "dispatch", [STEP_SCREEN] = "screen",
        [STEP_GEOMETRY] = "geometry",
    };
    return NAMES[kind];
}

const char *texture_source_name(enum texture_source source)
{
    static const char *const NAMES[] = {
        [TEXTURE_TARGET] = "target",
        [TEXTURE_CONSTANT] = "constant",
        [TEXTURE_HOST] = "host",
        [TEXTURE_MESH] = "mesh",
    };
    return NAMES[source];
}

name_list barrier_names(struct arena *arena, unsigned barriers)
{
    static const char *const NAMES[BARRIER_KIND_COUNT] = {
        "texture-fetch", "image", "storage", "command", "framebuffer", "texture-update", "feedback",
    };
    name_list names = {0};
    for (int i = 0; i < BARRIER_KIND_COUNT; i++) {
        if (barriers & (1U << i))
            VEC_PUSH(arena, &names, NAMES[i]);
    }
    return names;
}

name_list stage_names(struct arena *arena, const struct plan_program *program)
{
    name_list names = {0};
    for (fv_stage_kind kind = 0; kind <= FV_STAGE_COMPUTE; kind++) {
        if (program->glsl->stages[kind])
            VEC_PUSH(arena, &names, glsl_stage_extension(kind));
    }
    return names;
}

const char *extent_text(struct arena *arena, const struct extent *extent)
{
    struct strbuf text = {.arena = arena};
    int size[3];
    extent_resolve(extent, 0, 0, size);

    for (int axis = 0; axis < (size[2] > 1 ? 3 : 2); axis++) {
        strbuf_add(&text, axis > 0 ? STR(" x ") : STR(""));
        if (axis < 2 && extent->scale[axis] != 0)
            strbuf_printf(&text, "%g%c", extent->scale[axis], "wh"[axis]);
        else
            strbuf_printf(&text, "%d", size[axis]);
    }
    return text.data;
}

const char *dispatch_text(struct arena *arena, const struct plan *plan,
                          const struct dispatch *dispatch)
{
    if (dispatch->kind == DISPATCH_FIXED)
        return str_format(arena, "%d x %d x %d groups", dispatch->groups[0], dispatch->groups[1],
                          dispatch->groups[2]);
    if (dispatch->kind == DISPATCH_INDIRECT)
        return str_format(arena, "groups from %s at byte %lld",
                          plan_storage_buffer(plan, dispatch->buffer)->name,
                          (long long)dispatch->offset);
    return str_format(arena, "%gw x %gh invocations", dispatch->scale[0], dispatch->scale[1]);
}

static void add_once(struct arena *arena, name_list *names, const char *name)
{
    for (size_t i = 0; i < names->count; i++) {
        if (strcmp(names->items[i], name) == 0)
            return;
    }
    VEC_PUSH(arena, names, name);
}

static const char *resource_name(const struct plan *plan, const struct access *access)
{
    return access->texture != NO_TEXTURE ? plan->textures.items[access->texture].name
                                         : plan_storage_buffer(plan, access->binding)->name;
}

name_list step_reads(struct arena *arena, const struct plan *plan, const struct step *step)
{
    const access_list accesses = step_accesses(arena, step);
    name_list names = {0};
    VEC_EACH(const struct access, access, &accesses) {
        if (access->reads && access->way != BARRIER_FRAMEBUFFER)
            add_once(arena, &names, resource_name(plan, access));
    }
    return names;
}

name_list step_writes(struct arena *arena, const struct plan *plan, const struct step *step)
{
    const access_list accesses = step_accesses(arena, step);
    name_list names = {0};
    VEC_EACH(const struct access, access, &accesses) {
        if (access->writes)
            add_once(arena, &names, resource_name(plan, access));
    }
    if (step_target(step) && step_target(step)->is_output)
        add_once(arena, &names, "output");
    return names;
}
