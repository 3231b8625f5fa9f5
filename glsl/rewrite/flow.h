/* Finds the variables that code may read, or hand on, before it has set them. */
#ifndef GLSL_REWRITE_FLOW_H
#define GLSL_REWRITE_FLOW_H

#include "glsl/syntax/scope.h"

/* What must be set when a function returns. */
typedef VEC(struct symbol *) result_list;

/* Follows a function or a global's initializer, and sets `may_be_unset` of such variables. A
 * function starts with no global set, whatever its callers did. Returns whether the end of the
 * function can be reached. */
bool flow_follow(struct job *job, struct node *global, const result_list *results);

/* The qualifiers of a variable, with those of the block that it is a member of. */
uint32_t flow_qualifiers(const struct symbol *variable);

#endif
