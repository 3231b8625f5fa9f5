/* Whether an expression is constant, and its value if that is an integer. */
#ifndef GLSL_SYNTAX_VALUES_H
#define GLSL_SYNTAX_VALUES_H

#include "glsl/syntax/scope.h"

/* Whether GLSL takes it as a constant expression. */
bool value_is_constant(const struct node *expression);

/* Works out an integer constant expression, or returns false. It may be NULL. */
bool value_as_integer(const struct node *expression, int64_t *value);

/* Works out simple constant arithmetic, of a scalar or of a vector that one scalar fills. */
bool value_as_number(const struct node *expression, double *value);

/* The component that a letter of a swizzle picks. */
int value_swizzle_index(char letter);

/* The integer value of an entry of a declaration's layout. */
bool value_of_layout(const struct node *declaration, const char *name, int64_t *value);

/* Notes in a variable's symbol whether it is constant, and what value it has. */
void value_remember(const struct node *variable);

#endif
