/* The subcommands, a file each. What they leave in `diagnostics` goes to standard error. */
#ifndef CLI_COMMANDS_COMMANDS_H
#define CLI_COMMANDS_COMMANDS_H

#include "cli/arguments.h"

#define COMMAND(NAME, name, needs, usage, summary) \
    enum exit_status command_##name(const struct arguments *arguments, fv_diagnostics *diagnostics);
#include "cli/commands.def"
#undef COMMAND

#endif
