#include "runtime/executor/framebuffers.h"

#include "runtime/problems.h"

enum {
    DEPTH = MAX_TARGETS
};

static struct framebuffer_key key_for(const struct resources *resources,
                                      const struct plan_target *target, const int size[2])
{
    struct framebuffer_key key = {.size = {size[0], size[1]}};
    for (int i = 0; i <= DEPTH; i++) {
        const struct attachment *attachment = i == DEPTH ? &target->depth : &target->colors[i];
        if ((i < DEPTH && i >= target->color_count) || attachment->texture == NO_TEXTURE)
            continue;

        const bool layered = resources->plan->textures.items[attachment->texture].shape != GLSL_2D;
        key.attachments[i].texture = resources->textures[attachment->texture].name;
        key.attachments[i].level =
            texture_level(&resources->textures[attachment->texture], attachment->level);
        key.attachments[i].layer = layered ? attachment->layer : -1;
    }
    return key;
}

static GLuint create(const GladGLContext *gl, const struct framebuffer_key *key)
{
    GLuint name;
    GLenum draw_buffers[MAX_TARGETS] = {GL_NONE};
    gl->CreateFramebuffers(1, &name);

    for (GLenum i = 0; i <= DEPTH; i++) {
        const GLuint texture = key->attachments[i].texture;
        const GLenum point = i == DEPTH ? GL_DEPTH_ATTACHMENT : GL_COLOR_ATTACHMENT0 + i;
        if (!texture)
            continue;

        if (key->attachments[i].layer < 0)
            gl->NamedFramebufferTexture(name, point, texture, key->attachments[i].level);
        else
            gl->NamedFramebufferTextureLayer(name, point, texture, key->attachments[i].level,
                                             key->attachments[i].layer);
        if (i < DEPTH)
            draw_buffers[i] = point;
    }
    gl->NamedFramebufferDrawBuffers(name, MAX_TARGETS, draw_buffers);
    gl->NamedFramebufferReadBuffer(name, GL_NONE);

    /* A pass that only stores to images has no attachment to take a size from. */
    gl->NamedFramebufferParameteri(name, GL_FRAMEBUFFER_DEFAULT_WIDTH, key->size[0]);
    gl->NamedFramebufferParameteri(name, GL_FRAMEBUFFER_DEFAULT_HEIGHT, key->size[1]);
    return name;
}

GLuint framebuffer_for(struct framebuffers *framebuffers, const struct resources *resources,
                       const struct step *step, const int size[2])
{
    const struct context *context = resources->context;
    const struct framebuffer_key key = key_for(resources, step_target(step), size);
    for (size_t i = 0; i < framebuffers->count; i++) {
        if (memcmp(&framebuffers->items[i].key, &key, sizeof key) == 0)
            return framebuffers->items[i].name;
    }

    const GLuint name = create(&context->gl, &key);
    if (context->gl.CheckNamedFramebufferStatus(name, GL_DRAW_FRAMEBUFFER) !=
        GL_FRAMEBUFFER_COMPLETE) {
        context->gl.DeleteFramebuffers(1, &name);
        report(&(struct reporter){.diagnostics = context->diagnostics,
                                  .program = step_program(step)->name},
               &PROBLEM_UNDRAWABLE, step_program(step)->where,
               "this driver cannot draw to the formats of %s's targets", step_program(step)->name);
        return 0;
    }

    context_label(context, GL_FRAMEBUFFER, name, step_program(step)->name);
    framebuffers->items[framebuffers->count++] = (struct framebuffer){.key = key, .name = name};
    return name;
}

void framebuffers_release(struct framebuffers *framebuffers, const struct context *context)
{
    for (size_t i = 0; i < framebuffers->count; i++)
        context->gl.DeleteFramebuffers(1, &framebuffers->items[i].name);
    framebuffers->count = 0;
}
