/* What a driver offers, as plain data, so that the layers below the runtime need no GL. */
#ifndef GLSL_DRIVER_H
#define GLSL_DRIVER_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

struct driver {
    const char *vendor;
    const char *renderer;
    const char *version;
    int gl_version;   /* 450 or 460 */
    int glsl_version; /* 450 or 460 */
    const char *const *extensions;
    size_t extension_count;
    int subgroup_size; /* 0 if it is not known */

    int max_texture_size;
    int max_3d_texture_size;
    int max_storage_bindings;
    int max_work_groups[3];
    int64_t max_storage_size;
    int max_shared_size; /* 0 leaves shared variables alone; see struct glsl_spill */
};

bool driver_has_extension(const struct driver *driver, const char *name);

/* A current desktop driver with OpenGL 4.6, for work without a context. */
const struct driver *driver_typical(void);

#endif
