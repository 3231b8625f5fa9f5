/* Compiles and links programs in the context that is current on its thread. */
#ifndef RUNTIME_LINKER_H
#define RUNTIME_LINKER_H

#include "runtime/programs.h"

/* It keeps the stages that it has compiled until its arena goes, since programs share many. */
struct linker;

struct linker *linker_create(struct arena *arena, const struct context *context);

/* Fills in `linked`, or returns false after reporting at the pack's own lines. */
bool linker_link(struct linker *linker, const struct plan_program *program,
                 struct linked_program *linked);

#endif
