/* What can be told of the scalar type of an expression without compiling it. */
#ifndef GLSL_SYNTAX_COMPONENTS_H
#define GLSL_SYNTAX_COMPONENTS_H

#include "glsl/syntax/scope.h"

/* Each number converts implicitly to those after it. */
enum component {
    COMPONENT_BOOL,
    COMPONENT_INT,
    COMPONENT_UINT,
    COMPONENT_FLOAT,
    COMPONENT_DOUBLE,
    COMPONENT_COUNT,
};

/* A bit for each component that the value may be made of. */
unsigned components_of(struct job *job, const struct node *expression);

/* The scalar for one row, and else the vector: "uint", "dvec3". */
const char *component_type(struct arena *arena, enum component component, int rows);

#endif
