/* docs/flags.md and the man page, from the table of flags. */
#include "cli/flags.h"
#include "scripts/reference/markdown.h"
#include "scripts/reference/pages.h"

#include <ctype.h>

static const char *description_of(struct arena *arena, const struct flag *flag)
{
    struct strbuf text = {.arena = arena};
    strbuf_add(&text, str_from(flag->help));
    if (flag->kind == FLAG_NUMBER && flag->most < INT32_MAX)
        strbuf_printf(&text, "; from %d to %d", flag->least, flag->most);
    if (flag_repeats(flag))
        strbuf_add(&text, STR("; may be repeated"));
    return text.data;
}

static const char *commands_of(struct arena *arena, const struct flag *flag)
{
    struct strbuf names = {.arena = arena};
    bool is_of_all = true;
    for (enum command command = 0; command < COMMAND_COUNT; command++) {
        is_of_all &= flag_is_of(flag, command);
        if (flag_is_of(flag, command))
            strbuf_printf(&names, "%s%s", names.length > 0 ? ", " : "", SUBCOMMANDS[command].name);
    }
    return is_of_all ? "all" : names.data;
}

void write_flags(struct arena *arena)
{
    puts("# Flags\n\n<!-- `make docs` writes this page from cli/flags.c. -->");
    markdown_paragraph(
        arena, "A value follows its flag after a space or an equals sign, and `--` ends the "
               "flags. Defaults are in brackets. [The command](commands.md) explains what each "
               "subcommand does.");
    puts("\n| flag | commands | meaning |\n|---|---|---|");
    for (const struct flag *flag = FLAGS; flag->name; flag++)
        printf("| `%s%s%s` | %s | %s |\n", flag->name, flag->value ? " " : "",
               str_replace(arena, flag->value, '|', "\\|"), commands_of(arena, flag),
               description_of(arena, flag));
}

static const char *roff(struct arena *arena, const char *text)
{
    return str_format(arena, "\\&%s", str_replace(arena, text, '-', "\\-"));
}

static void write_entry(struct arena *arena, const char *term, const char *value, const char *text)
{
    printf(".TP\n\\fB%s\\fR \\fI%s\\fR\n%s\n", roff(arena, term), roff(arena, value),
           roff(arena, text));
}

static void write_command(struct arena *arena, enum command command)
{
    const struct subcommand *subcommand = &SUBCOMMANDS[command];
    printf(".SS fovea %s %s\n", subcommand->name, roff(arena, subcommand->usage));
    printf("%c%s.\n", toupper(subcommand->summary[0]), roff(arena, subcommand->summary + 1));
    for (const struct flag *flag = FLAGS; flag->name; flag++) {
        if (flag_is_of(flag, command))
            write_entry(arena, flag->name, flag->value, description_of(arena, flag));
    }
}

void write_man_page(struct arena *arena)
{
    printf(".TH FOVEA 1 \"\" \"Fovea %s\" \"User Commands\"\n", fv_version());
    puts(".SH NAME\nfovea \\- run Minecraft shader packs without Minecraft\n.SH SYNOPSIS\n.nf");
    for (enum command command = 0; command < COMMAND_COUNT; command++)
        printf("\\fBfovea %s\\fR %s [\\fIFLAG\\fR]...\n", SUBCOMMANDS[command].name,
               roff(arena, SUBCOMMANDS[command].usage));
    puts("\\fBfovea \\-\\-version\\fR\n.fi");

    puts(
        ".SH DESCRIPTION\n"
        "Fovea loads a shader pack in the format of Iris, OptiFine or Canvas, and draws, checks "
        "or\n"
        "explains it. PACK is a folder or a zip; where it may be left out, the default pack runs.\n"
        "Results go to standard output, progress and errors to standard error.\n.SH COMMANDS");
    for (enum command command = 0; command < COMMAND_COUNT; command++)
        write_command(arena, command);

    puts(".SH EXIT STATUS");
    write_entry(arena, "0", NULL, "Success. There may be warnings.");
    write_entry(arena, "1", NULL,
                "The pack has errors or cannot be read, or a picture differs from its reference.");
    write_entry(arena, "2", NULL, "Wrong usage, or no usable OpenGL or display.");

    puts(".SH FILES");
    write_entry(arena, "$XDG_CACHE_HOME/fovea", NULL,
                "Linked programs, kept between runs. Safe to delete.");
    write_entry(arena, "$XDG_CONFIG_HOME/fovea", NULL,
                "The options that the viewer saves for a bundled pack.");
    write_entry(arena, "PREFIX/share/fovea/packs", NULL, "The bundled packs.");
    write_entry(arena, "PREFIX/share/doc/fovea", NULL, "The manual, and an example of a host.");
}
