/* What a step reads and writes, which is all that barriers, optimisation and lints go by. */
#ifndef PLAN_ACCESS_H
#define PLAN_ACCESS_H

#include "plan/plan.h"

struct access {
    int texture;      /* NO_TEXTURE for a storage buffer */
    int binding;      /* of the storage buffer */
    enum barrier way; /* the barrier that orders it after a shader's stores */
    bool reads;       /* what it does depends on what was there */
    bool writes;
    bool replaces;                      /* nothing that was in the first level is left */
    bool mipmaps;                       /* it reads the other levels too */
    const struct glsl_uniform *uniform; /* of a sampler or an image */
};

typedef VEC(struct access) access_list;

access_list step_accesses(struct arena *arena, const struct step *step);

/* Stores from a shader are the only writes that GL does not order by itself. */
static inline bool access_is_store(const struct access *access)
{
    return access->writes && (access->way & (BARRIER_IMAGE | BARRIER_STORAGE));
}

#endif
