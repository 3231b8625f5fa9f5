/* --allow, --deny and --deny-warnings. */
#ifndef CLI_CHECK_POLICY_H
#define CLI_CHECK_POLICY_H

#include "cli/arguments.h"

/* Returns false after saying which code does not exist, or is both allowed and denied. */
bool policy_is_valid(const struct arguments *arguments);

void policy_remove_allowed(const struct arguments *arguments, fv_diagnostics *diagnostics);
void policy_raise_denied(const struct arguments *arguments, fv_diagnostics *diagnostics);

#endif
