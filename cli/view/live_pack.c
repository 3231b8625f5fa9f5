#include "cli/view/live_pack.h"

#include "cli/open_pack.h"
#include "cli/output_file.h"
#include "cli/render/stats.h"
#include "cli/report.h"
#include "cli/terminal.h"

#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

/* Dragging a slider or holding a key passes many values that nobody wants compiled. */
#define SECONDS_FOR_OPTIONS_TO_REST 0.3

static double now(void)
{
    return clock_ms() / 1000;
}

static const char *last_name(const char *path)
{
    const char *slash = strrchr(path, '/');
    return slash ? slash + 1 : path;
}

/* A path that ends in the pack's name, which "pack/" and "." do not. */
static char *named_path(const char *path)
{
    char *named = text_format("%s", path);
    for (size_t end = strlen(named); end > 1 && named[end - 1] == '/'; end--)
        named[end - 1] = '\0';

    const char *name = last_name(named);
    char *real = strcmp(name, ".") == 0 || strcmp(name, "..") == 0 ? realpath(named, NULL) : NULL;
    if (!real)
        return named;
    free(named);
    return real;
}

static bool is_bundled(const char *path)
{
    char *default_pack = pack_path(&(struct arguments){0});
    char *bundle = realpath(dirname(default_pack), NULL);
    char *real = realpath(path, NULL);
    const bool bundled = bundle && real && strcmp(dirname(real), bundle) == 0;
    free(real);
    free(bundle);
    free(default_pack);
    return bundled;
}

/* Beside the pack, where Iris has it, unless the pack came with the command. */
static char *usual_options_file(struct live_pack *live)
{
    live->keeps_options_apart = is_bundled(live->path);
    if (!live->keeps_options_apart)
        return text_format("%s.txt", live->path);

    const char *configuration = getenv("XDG_CONFIG_HOME");
    if (configuration && configuration[0] == '/')
        return text_format("%s/fovea/%s.txt", configuration, live->name);
    const char *home = getenv("HOME");
    return text_format("%s/.config/fovea/%s.txt", home ? home : ".", live->name);
}

enum exit_status live_pack_open(struct live_pack *live, const struct arguments *arguments,
                                fv_diagnostics *diagnostics)
{
    char *path = pack_path(arguments);
    *live = (struct live_pack){.path = named_path(path), .diagnostics = diagnostics};
    live->name = text_format("%s", last_name(live->path));
    free(path);

    live->options_file = arguments->options_file ? text_format("%s", arguments->options_file)
                                                 : usual_options_file(live);
    live->watcher = watcher_start(live->path);

    struct arguments with_options = *arguments;
    with_options.options_file = access(live->options_file, F_OK) == 0 ? live->options_file : NULL;
    return open_pack(&with_options, diagnostics, &live->pack);
}

static char *as_text(fv_diagnostics *diagnostics, fv_severity at_least)
{
    char *text;
    size_t size;
    FILE *stream = must(open_memstream(&text, &size));
    report_as_text(stream, diagnostics, at_least);
    fclose(stream);
    return must(text);
}

/* The renderer's own list may be in use by a load's threads. */
static void save_options(struct live_pack *live)
{
    live->has_unsaved_options = false;
    if (live->keeps_options_apart) {
        char *file = text_format("%s", live->options_file);
        make_folders(dirname(file));
        free(file);
    }

    fv_diagnostics *diagnostics = must(fv_diagnostics_create());
    free(live->save_error);
    live->save_error = NULL;
    if (fv_pack_save_options(live->pack, live->options_file, diagnostics))
        complain("saved the options to %s", live->options_file);
    else
        live->save_error = as_text(diagnostics, FV_ERROR);
    report_as_text(stderr, diagnostics, FV_WARNING);
    fv_diagnostics_destroy(diagnostics);
}

void live_pack_close(struct live_pack *live)
{
    if (live->has_unsaved_options)
        save_options(live);
    fv_pack_close(live->pack);
    free(live->path);
    free(live->name);
    free(live->options_file);
    free(live->save_error);
    free(live->errors);
    free(live->messages);
}

void live_pack_options_changed(struct live_pack *live)
{
    live->has_unsaved_options = true;
    live->options_rest_at = now() + SECONDS_FOR_OPTIONS_TO_REST;
}

static void take_messages(struct live_pack *live, bool failed)
{
    free(live->errors);
    free(live->messages);
    live->errors = as_text(live->diagnostics, FV_ERROR);
    live->messages = as_text(live->diagnostics, FV_WARNING);
    live->has_failed = failed;
    fv_diagnostics_clear(live->diagnostics);
    fputs(live->messages, stderr);
}

static bool read_files_again(struct live_pack *live)
{
    fv_pack *fresh = fv_pack_reopen(live->pack, live->diagnostics);
    live->is_stale = false;
    if (!fresh)
        return false;

    fv_pack_close(live->pack);
    live->pack = fresh;
    return true;
}

static bool begin_load(struct live_pack *live, const fv_pipeline_desc *wanted)
{
    if (live->is_loading) {
        fv_renderer_load_cancel(live->renderer);
        fv_diagnostics_clear(live->diagnostics);
    }
    live->asked = *wanted;
    live->progress = 0;
    live->load_started = now();
    return (!live->is_stale || read_files_again(live)) &&
           fv_renderer_load_begin(live->renderer, live->pack, wanted);
}

static bool is_asked(const struct live_pack *live, const fv_pipeline_desc *wanted)
{
    return live->asked.dimension && strcmp(live->asked.dimension, wanted->dimension) == 0 &&
           live->asked.unoptimised == wanted->unoptimised;
}

fv_load_state live_pack_update(struct live_pack *live, const fv_pipeline_desc *wanted)
{
    live->is_stale |= watcher_poll(&live->watcher, now());
    const bool has_new_options = live->has_unsaved_options && now() >= live->options_rest_at;
    if (has_new_options)
        save_options(live);

    const bool is_due = live->is_stale || has_new_options || !is_asked(live, wanted);
    const fv_load_state state = is_due && !begin_load(live, wanted)
                                    ? FV_LOAD_FAILED
                                    : fv_renderer_load_poll(live->renderer, &live->progress);
    live->is_loading = state == FV_LOAD_RUNNING;
    if (state == FV_LOAD_DONE) {
        live->drawing = live->asked;
        live->load_seconds = now() - live->load_started;
    }
    if (state == FV_LOAD_DONE || state == FV_LOAD_FAILED)
        take_messages(live, state == FV_LOAD_FAILED);
    return state;
}

void live_pack_frame_failed(struct live_pack *live)
{
    if (!live->is_loading && !live->has_failed)
        take_messages(live, true);
}
