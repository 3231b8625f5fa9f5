/* The textures and storage buffers of a plan, as GL objects. */
#ifndef RUNTIME_EXECUTOR_RESOURCES_H
#define RUNTIME_EXECUTOR_RESOURCES_H

#include "runtime/driver/context.h"

struct texture {
    GLuint name;
    int size[3];
    int levels;
};

enum {
    ALL_LAYERS = -1
};

/* On a small screen a texture has fewer levels than planned, and its last stands for the rest. */
static inline int texture_level(const struct texture *texture, int planned)
{
    return planned < texture->levels ? planned : texture->levels - 1;
}

struct resources {
    struct context *context;
    const struct plan *plan;
    struct texture *textures; /* as in the plan; those of hosts and meshes are only borrowed */
    GLuint *buffers;          /* by binding */
    int64_t *buffer_sizes;
    int binding_count;
};

/* Makes no GL object yet. */
void resources_init(struct resources *resources, struct arena *arena, struct context *context,
                    const struct plan *plan);

/* Makes what is missing, and remakes what has another size on this screen; each starts zeroed.
 * Returns false after reporting what the driver cannot give. If a size is past its limit, or all
 * together are past Fovea's, nothing is made. */
bool resources_fit(struct resources *resources, int width, int height);
void resources_release(struct resources *resources);

uint64_t resources_target_bytes(const struct resources *resources);

/* Swaps each texture with its partner, so that the next frame reads what this one wrote. */
void resources_swap_history(struct resources *resources);

/* A new texture with undefined contents, of the same shape and format. */
GLuint texture_create(const struct context *context, const struct plan_texture *planned,
                      const struct texture *sized);
GLenum texture_target(enum glsl_shape shape);

/* Copies the first level. */
void texture_copy(const struct context *context, enum glsl_shape shape, const struct texture *from,
                  GLuint to);

/* As in Iris, an integer texture takes the bits of the floats. NULL clears to zero. */
void texture_clear(const struct context *context, const struct texture_format *format,
                   const struct texture *texture, int level, int layer, const float *color);

#endif
