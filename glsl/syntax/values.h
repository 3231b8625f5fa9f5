/* What can be told of an expression without compiling it: its shape, and whether it is constant. */
#ifndef GLSL_SYNTAX_VALUES_H
#define GLSL_SYNTAX_VALUES_H

#include "glsl/syntax/scope.h"

/* False only where the argument's shape is known, and is not the parameter's. */
bool value_may_pass_as(struct job *job, const struct node *argument, const struct node *parameter);

/* Whether GLSL takes it as a constant expression. */
bool value_is_constant(const struct node *expression);

/* Works out an integer constant expression, or returns false. It may be NULL. */
bool value_as_integer(const struct node *expression, int64_t *value);

/* The same for an entry of a declaration's layout. */
bool value_of_layout(const struct node *declaration, const char *name, int64_t *value);

/* Notes the value of a const integer or integer vector in its symbol. */
void value_remember(const struct node *variable);

#endif
