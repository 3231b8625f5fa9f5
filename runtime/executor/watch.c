#include "runtime/executor/watch.h"

void watch_release(struct watch *watch, const struct context *context)
{
    (watch->texture == NO_TEXTURE ? context->gl.DeleteBuffers
                                  : context->gl.DeleteTextures)(1, &watch->shown.object);
    watch->shown.object = 0;
}

static void take_texture(struct watch *watch, const struct resources *resources)
{
    const struct plan_texture *planned = &resources->plan->textures.items[watch->texture];
    struct texture source = resources->textures[watch->texture];
    fv_watch *shown = &watch->shown;

    if (!shown->object || memcmp(shown->size, source.size, sizeof source.size) != 0) {
        watch_release(watch, resources->context);
        source.levels = 1;
        *shown = (fv_watch){
            .object = texture_create(resources->context, planned, &source),
            .target = texture_target(planned->shape),
            .size = {source.size[0], source.size[1], source.size[2]},
            .channels = planned->format->channels,
            .type = planned->format->scalar == GLSL_FLOAT ? FV_FLOAT : FV_INT,
            .is_unsigned = planned->format->scalar == GLSL_UINT,
            .is_depth = planned->format->depth,
            .format = planned->format->name,
        };
    }
    texture_copy(resources->context, planned->shape, &source, shown->object);
}

static void take_storage(struct watch *watch, const struct resources *resources)
{
    const GladGLContext *gl = &resources->context->gl;
    const int64_t size = resources->buffer_sizes[watch->binding];
    fv_watch *shown = &watch->shown;

    if (!shown->object || shown->bytes != (uint64_t)size) {
        watch_release(watch, resources->context);
        *shown =
            (fv_watch){.target = GL_SHADER_STORAGE_BUFFER, .format = "", .bytes = (uint64_t)size};
        gl->CreateBuffers(1, &shown->object);
        gl->NamedBufferStorage(shown->object, size, NULL, 0);
    }
    gl->CopyNamedBufferSubData(resources->buffers[watch->binding], shown->object, 0, 0, size);
}

void watch_take(struct watch *watch, const struct resources *resources)
{
    resources->context->gl.MemoryBarrier(GL_TEXTURE_UPDATE_BARRIER_BIT |
                                         GL_BUFFER_UPDATE_BARRIER_BIT);
    if (watch->texture == NO_TEXTURE)
        take_storage(watch, resources);
    else
        take_texture(watch, resources);
}
