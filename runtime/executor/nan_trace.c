#include "runtime/executor/nan_trace.h"

#include "plan/access.h"
#include "runtime/problems.h"

#include <math.h>

enum {
    CHANNELS = 4
};

struct trace {
    const struct resources *resources;
    const struct step *step;
    struct arena *arena;
    bool found;
};

struct census {
    size_t nans;
    size_t infinities; /* in texels without a NaN */
    size_t first[3];   /* texel with either */
};

static void count_layer(struct census *census, const float *texels, const int size[3], int layer)
{
    const size_t width = (size_t)size[0];
    for (size_t i = 0; i < width * (size_t)size[1]; i++) {
        bool has_nan = false;
        bool has_infinity = false;
        for (const float *value = &texels[i * CHANNELS]; value != &texels[(i + 1) * CHANNELS];
             value++) {
            has_nan |= isnan(*value) != 0;
            has_infinity |= isinf(*value) != 0;
        }
        if (census->nans + census->infinities == 0)
            *census = (struct census){.first = {i % width, i / width, (size_t)layer}};
        census->nans += has_nan;
        census->infinities += has_infinity && !has_nan;
    }
}

static struct census take_census(const struct trace *trace, const struct texture *texture,
                                 int level)
{
    const GladGLContext *gl = &trace->resources->context->gl;
    int size[3] = {0};
    gl->GetTextureLevelParameteriv(texture->name, level, GL_TEXTURE_WIDTH, &size[0]);
    gl->GetTextureLevelParameteriv(texture->name, level, GL_TEXTURE_HEIGHT, &size[1]);
    gl->GetTextureLevelParameteriv(texture->name, level, GL_TEXTURE_DEPTH, &size[2]);

    const size_t count = (size_t)size[0] * (size_t)size[1] * CHANNELS;
    const size_t bytes = count * sizeof(float);
    float *texels = NEW_ARRAY(trace->arena, float, count);
    struct census census = {0};
    gl->MemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT);
    for (int layer = 0; layer < size[2] && bytes <= INT32_MAX; layer++) {
        gl->GetTextureSubImage(texture->name, level, 0, 0, layer, size[0], size[1], 1, GL_RGBA,
                               GL_FLOAT, (GLsizei)bytes, texels);
        count_layer(&census, texels, size, layer);
    }
    return census;
}

/* The names of the formats of floats end so: RGBA16F, R11F_G11F_B10F. */
static bool can_hold_nan(const struct texture_format *format)
{
    return !format->depth && str_ends_with(str_from(format->name), "F");
}

static void trace_texture(struct trace *trace, int index)
{
    const struct plan_texture *planned = &trace->resources->plan->textures.items[index];
    const struct texture *texture = &trace->resources->textures[index];
    const struct plan_target *target = step_target(trace->step);
    if (!can_hold_nan(planned->format))
        return;

    const struct census census =
        take_census(trace, texture, texture_level(texture, target ? target->level : 0));
    if (census.nans + census.infinities == 0)
        return;

    const struct plan_program *program = step_program(trace->step);
    const char *what = census.infinities == 0 ? "NaN"
                       : census.nans == 0     ? "infinity"
                                              : "NaN or infinity";
    report(&(struct reporter){.diagnostics = trace->resources->context->diagnostics,
                              .program = program->name},
           &PROBLEM_NOT_FINITE, program->where,
           "%s leaves the first %s in %s, in %zu texels from (%zu, %zu, %zu) on", program->pass,
           what, planned->buffer ? planned->buffer : planned->name, census.nans + census.infinities,
           census.first[0], census.first[1], census.first[2]);
    trace->found = true;
}

static void trace_written(void *context)
{
    struct trace *trace = context;
    trace->arena = arena_create();
    const access_list accesses = step_accesses(trace->arena, trace->step);
    VEC_EACH(const struct access, access, &accesses) {
        if (access->writes && access->texture != NO_TEXTURE && !trace->found)
            trace_texture(trace, access->texture);
    }
}

bool nan_trace_step(const struct resources *resources, const struct step *step)
{
    struct trace trace = {.resources = resources, .step = step};
    if (step_program(step))
        guard_reporting(resources->context->diagnostics, trace_written, &trace);
    arena_destroy(trace.arena);
    return trace.found;
}
