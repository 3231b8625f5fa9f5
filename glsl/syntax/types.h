/* The types of expressions. This is no type checker: what is wrong, or belongs to an extension, has
 * an unknown type, and the rewrites leave it to the compiler. */
#ifndef GLSL_SYNTAX_TYPES_H
#define GLSL_SYNTAX_TYPES_H

#include "glsl/syntax/scope.h"

/* A zeroed one is not known. */
struct value_type {
    struct builtin_type builtin; /* of the elements, if it is an array */
    const struct node *members;  /* of a struct or block */
    size_t dimensions;
};

/* It is worked out once, so a rewrite must keep the type of what it replaces. */
struct value_type type_of(struct job *job, struct node *expression);

/* Of a variable, a block's instance, or the result of a function. */
struct value_type type_declared(struct job *job, const struct node *declaration);

static inline bool type_is_known(struct value_type type)
{
    return type.builtin.kind != TYPE_UNKNOWN || type.members;
}

/* A scalar, a vector or a matrix. */
static inline bool type_is_numeric(struct value_type type)
{
    return type.builtin.kind == TYPE_NUMERIC && type.dimensions == 0;
}

/* A scalar or a vector of that component. */
static inline bool type_is_made_of(struct value_type type, enum component component)
{
    return type_is_numeric(type) && type.builtin.columns == 1 &&
           type.builtin.component == component;
}

/* False only where the argument is known to have another shape than the parameter. */
bool type_may_pass_as(struct job *job, struct node *argument, const struct node *parameter);

/* The declaration that a call of a declared function means, or NULL if that is not certain. */
const struct node *type_find_overload(struct job *job, const struct node *call);

#endif
