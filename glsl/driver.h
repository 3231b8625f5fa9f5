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
    int subgroup_size;          /* 0 if it is not known */
    bool subgroups_split_rows;  /* no subgroup has invocations of two rows of a work group */
    bool trusts_shared_indices; /* so one past its array reaches the process's own memory */
    bool has_cpu_arithmetic; /* where GLSL leaves a result open, and graphics cards agree on one */

    int max_texture_size;
    int max_3d_texture_size;
    int max_storage_bindings;
    int max_work_groups[3];
    int64_t max_storage_size;
    int max_shared_size; /* 0 leaves shared variables alone; see struct glsl_spill */
};

bool driver_has_extension(const struct driver *driver, const char *name);

enum {
    SUBGROUP_EXTENSION_COUNT = 8
};

/* The parts of GL_KHR_shader_subgroup that can be built from other extensions. */
extern const char *const SUBGROUP_EXTENSIONS[SUBGROUP_EXTENSION_COUNT];

/* Whether GL_KHR_shader_subgroup is missing, and what it can be built from is there. */
bool driver_lowers_subgroups(const struct driver *driver);

/* A work group as runs of invocations, each of which starts a new subgroup. */
struct subgroup_rows {
    int length;
    int count;
};

struct subgroup_rows driver_subgroup_rows(const struct driver *driver, const int local_size[3]);

/* A current desktop driver with OpenGL 4.6, for work without a context. */
const struct driver *driver_typical(void);

#endif
