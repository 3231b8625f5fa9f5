/* The subcommands, a file each. What they leave in `diagnostics` goes to standard error. */
#ifndef CLI_COMMANDS_COMMANDS_H
#define CLI_COMMANDS_COMMANDS_H

#include "cli/arguments.h"

enum exit_status command_render(const struct arguments *arguments, fv_diagnostics *diagnostics);
enum exit_status command_view(const struct arguments *arguments, fv_diagnostics *diagnostics);
enum exit_status command_check(const struct arguments *arguments, fv_diagnostics *diagnostics);
enum exit_status command_inspect(const struct arguments *arguments, fv_diagnostics *diagnostics);
enum exit_status command_expand(const struct arguments *arguments, fv_diagnostics *diagnostics);

#endif
