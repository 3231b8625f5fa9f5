/* Compiles and links programs in the context that is current on its thread. */
#ifndef RUNTIME_PROGRAMS_LINKER_H
#define RUNTIME_PROGRAMS_LINKER_H

#include "runtime/programs/cache.h"

/* It keeps the stages that it has compiled until its arena goes, since programs share many. */
struct linker;

struct linker *linker_create(struct arena *arena, const struct context *context,
                             const struct cache *cache);

enum link_result {
    LINK_FAILED, /* and reported at the pack's own lines */
    LINK_COMPILED,
    LINK_CACHED,
};

enum link_result linker_link(struct linker *linker, const struct plan_program *program,
                             struct linked_program *linked);

#endif
