/* Linked programs, each once for its text, shared by every pipeline of a renderer that has it. */
#ifndef RUNTIME_PROGRAMS_PROGRAM_STORE_H
#define RUNTIME_PROGRAMS_PROGRAM_STORE_H

#include "runtime/driver/context.h"

struct program_key {
    uint64_t words[2];
};

struct linked_program {
    struct program_key key;
    int references;
    struct linked_program *next;

    GLuint name; /* 0 until it is linked */
    int local_size[3];
    int sampler_count;
    int image_count;
    /* For each texture unit and then each image unit, an index into the plan's list of that kind.
     * What the driver has optimised away takes no unit. */
    int units[];
};

struct program_store {
    struct linked_program *first;
};

/* The store's entry for that text, which may have yet to be linked. Give each back once. */
struct linked_program *program_acquire(struct program_store *store,
                                       const struct plan_program *program);
void program_release(struct program_store *store, const struct context *context,
                     struct linked_program *program);

#endif
