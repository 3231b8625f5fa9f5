/* Writes option values into a <pack>.txt, and leaves the rest of that file as it is. */
#include "base/os/files.h"
#include "packparser/front_end/pack.h"

#include <errno.h>
#include <stdlib.h>

struct saving {
    const fv_pack *pack;
    const char *path;
    struct arena *scratch;
    struct reporter reporter;
    struct strbuf text;
    struct map saved; /* the options that have had their turn */
};

static bool is_continued(struct str line)
{
    size_t backslashes = 0;
    while (str_take_suffix(&line, "\\"))
        backslashes++;
    return backslashes % 2 == 1;
}

/* One comment, or one property with the lines that continue it. */
static struct str take_entry(struct str *rest)
{
    const struct str start = *rest;
    struct str line;
    str_take_field(rest, '\n', &line);

    const bool comment =
        str_starts_with(str_trim(line), "#") || str_starts_with(str_trim(line), "!");
    while (!comment && is_continued(line) && str_take_field(rest, '\n', &line))
        continue;
    return str_slice(start, 0, start.length - rest->length);
}

static void save_option(struct saving *saving, const struct option *option)
{
    if (!map_get(&saving->saved, str_from(option->name)) &&
        strcmp(option->value, option->default_value) != 0)
        strbuf_printf(&saving->text, "%s=%s\n", option->name, option->value);
    map_put(saving->scratch, &saving->saved, str_from(option->name), saving);
}

/* A value that this version of the pack cannot take stays too, unless the player has set another.
 */
static void save_entry(struct saving *saving, struct str entry)
{
    const property_list parsed = properties_parse(
        saving->scratch, &(struct properties_file){.path = saving->path, .text = entry},
        &(struct reporter){0});
    const struct option *option =
        parsed.count == 1 ? options_find(&saving->pack->options, parsed.items[0].key) : NULL;
    if (option && (option_accepts(option, parsed.items[0].value) ||
                   strcmp(option->value, option->default_value) != 0)) {
        save_option(saving, option);
        return;
    }

    /* A last line that asks to be continued must not swallow what is added after it. */
    str_take_suffix(&entry, "\n");
    entry.length -= parsed.count > 0 && is_continued(entry);
    strbuf_printf(&saving->text, "%.*s\n", STR_ARG(entry));
}

static void save(void *context)
{
    struct saving *saving = context;
    struct os_status status;
    struct str rest = STR("");
    const bool exists = os_status(saving->path, &status) != ENOENT;
    if (exists && !files_read_loose_text(saving->scratch, saving->path, &rest, &saving->reporter))
        return;

    while (rest.length > 0)
        save_entry(saving, take_entry(&rest));
    VEC_EACH(struct option *const, option, &saving->pack->options.list)
        save_option(saving, *option);

    const struct str text = strbuf_text(&saving->text);
    const int failure = os_replace_file(saving->path, text.data, text.length,
                                        OS_REPLACE_DURABLY | OS_REPLACE_LINK_TARGET);
    if (failure)
        report(&saving->reporter, &PROBLEM_UNWRITABLE, (struct location){0},
               "cannot write '%s': %s", saving->path, os_error_text(failure));
}

bool fv_pack_save_options(const fv_pack *pack, const char *path, fv_diagnostics *diagnostics)
{
    struct saving saving = {.pack = pack,
                            .path = path,
                            .scratch = arena_create(),
                            .reporter = {.diagnostics = diagnostics}};
    saving.text.arena = saving.scratch;
    if (!pack || !path)
        report(&saving.reporter, &PROBLEM_MISUSE, (struct location){0},
               "%s: the pack or the path is missing", __func__);
    else if (!saving.scratch)
        report(&saving.reporter, &PROBLEM_OUT_OF_MEMORY, (struct location){0}, "out of memory");

    const bool finished =
        saving.reporter.errors == 0 && guard_reporting(diagnostics, save, &saving);
    arena_destroy(saving.scratch);
    return finished && saving.reporter.errors == 0;
}
