/* Sets of macros, and their expansion. */
#ifndef GLSL_SOURCE_MACROS_H
#define GLSL_SOURCE_MACROS_H

#include "glsl/source/job.h"

struct glsl_macros {
    struct arena *arena;
    struct glsl_sources *sources;
    struct name_map by_name; /* of struct macro */
};

/* Tokens that wait to be read. */
struct span {
    const struct token *next;
    const struct token *end;
    uint32_t base;               /* to add to their places */
    const struct name *macro;    /* that they are the expansion of */
    struct token_buffer *buffer; /* that holds them */
};

/* Where the tokens of one expansion come from. */
struct expander_input {
    size_t floor; /* the spans below belong to an expansion further out */
    bool (*refill)(void *context, struct span *span);
    void *context;
};

struct expander {
    struct job *job;
    struct name_map macros;
    struct name_map definition_places; /* of uint32_t; only a lint fills it */
    bool in_condition;                 /* so `defined` is an operator */

    struct expander_input input;
    struct name_map expanding;
    VEC(struct span) spans;
    VEC(size_t) argument_ends;
    struct token_buffer *spare;
    int depth;
};

/* Returns NULL if the name is no macro. */
static inline struct macro *expander_find(const struct expander *expander, const struct name *name)
{
    const struct job *job = expander->job;
    if (job->mentions)
        name_map_put(job->arena, job->mentions, name, NULL);
    return name_map_get(&expander->macros, name);
}

/* Adds the expansion of `span` to `output`. A token of a macro's body is placed at the macro's
 * use, and one of an argument keeps its own place. */
void expander_run(struct expander *expander, struct span span, token_list *output);

/* The same for all that `refill` gives, until it returns false. It may call expander_run. */
void expander_drain(struct expander *expander, bool (*refill)(void *, struct span *), void *context,
                    token_list *output);

#endif
