/* The fovea command: finds the subcommand, and runs it. */
#include "base/arena.h"
#include "cli/check/compilers.h"
#include "cli/commands/commands.h"
#include "cli/report.h"
#include "cli/terminal.h"

#include <errno.h>
#include <string.h>

static const struct subcommand {
    const char *name;
    enum command command;
    enum exit_status (*run)(const struct arguments *, fv_diagnostics *);
    bool needs_pack;
    bool needs_output;
    const char *usage;
    const char *summary;
} SUBCOMMANDS[] = {
    {"render", COMMAND_RENDER, command_render, false, true, "[PACK] -o FILE.png",
     "draw a landscape with a pack, without a display"},
    {"view", COMMAND_VIEW, command_view, false, false, "[PACK]",
     "fly through it in a window, which reloads as you edit"},
    {"check", COMMAND_CHECK, command_check, true, false, "PACK",
     "find a pack's mistakes, each at its own file and line"},
    {"inspect", COMMAND_INSPECT, command_inspect, true, false, "PACK",
     "print a pack's programs, frame plan, buffers and options"},
    {"expand", COMMAND_EXPAND, command_expand, true, true, "PACK -o DIR",
     "write the GLSL that the driver would get"},
    {0},
};

static void print_overview(FILE *stream)
{
    fputs("Fovea runs Minecraft shader packs without Minecraft.\n\n", stream);
    for (const struct subcommand *entry = SUBCOMMANDS; entry->name; entry++)
        fprintf(stream, "  fovea %-7s %-19s %s\n", entry->name, entry->usage, entry->summary);
    fputs("\nPACK is a folder or a zip. `fovea COMMAND --help` lists a command's flags.\n", stream);
}

static enum exit_status run_parsed(const struct subcommand *subcommand,
                                   const struct arguments *arguments)
{
    if (arguments->help) {
        printf("fovea %s %s: %s\n\n", subcommand->name, subcommand->usage, subcommand->summary);
        arguments_print_flags(stdout, subcommand->command);
        return EXIT_FINE;
    }
    if ((subcommand->needs_pack && !arguments->pack) ||
        (subcommand->needs_output && !arguments->output)) {
        complain("usage: fovea %s %s", subcommand->name, subcommand->usage);
        return EXIT_BAD_USAGE;
    }

    fv_diagnostics *diagnostics = must(fv_diagnostics_create());
    const enum exit_status status = subcommand->run(arguments, diagnostics);
    report_as_text(stderr, diagnostics, FV_WARNING);
    fv_diagnostics_destroy(diagnostics);
    return status;
}

static enum exit_status run(int count, char **words)
{
    if (count == 0) {
        print_overview(stderr);
        return EXIT_BAD_USAGE;
    }
    if (strcmp(words[0], "--help") == 0 || strcmp(words[0], "-h") == 0 ||
        strcmp(words[0], "help") == 0) {
        print_overview(stdout);
        return EXIT_FINE;
    }
    if (strcmp(words[0], COMPILER_ROLE) == 0)
        compilers_serve();
    if (strcmp(words[0], "--version") == 0) {
        printf("fovea %s\n", fv_version());
        return EXIT_FINE;
    }

    const struct subcommand *subcommand = SUBCOMMANDS;
    while (subcommand->name && strcmp(subcommand->name, words[0]) != 0)
        subcommand++;
    if (!subcommand->name) {
        complain("there is no command '%s'; see fovea --help", words[0]);
        return EXIT_BAD_USAGE;
    }

    struct arguments arguments;
    const bool parsed = arguments_parse(&arguments, subcommand->command, count - 1, words + 1);
    const enum exit_status status = parsed ? run_parsed(subcommand, &arguments) : EXIT_BAD_USAGE;
    arguments_free(&arguments);
    return status;
}

struct invocation {
    int count;
    char **words;
    enum exit_status status;
};

static void run_invocation(void *context)
{
    struct invocation *invocation = context;
    invocation->status = run(invocation->count, invocation->words);
}

int main(int count, char **words)
{
    struct invocation invocation = {.count = count - 1, .words = words + 1};
    if (!guard(run_invocation, &invocation))
        exit_out_of_memory();
    if (fflush(stdout) == 0 && !ferror(stdout))
        return (int)invocation.status;

    complain("cannot write the result: %s", strerror(errno));
    return EXIT_BAD_PACK;
}
