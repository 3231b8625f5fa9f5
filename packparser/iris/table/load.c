#include "packparser/iris/table/load.h"

#include "base/pool.h"
#include "packparser/limits.h"
#include "packparser/problems.h"

struct load load_start(const struct build_request *request, struct program_table *table)
{
    struct arena *scratch = arena_child(request->arena);
    return (struct load){
        .arena = request->arena,
        .scratch = scratch,
        .pack = request->pack,
        .desc = request->desc,
        .driver = request->driver,
        .translator = request->translator,
        .reporter = {request->diagnostics},
        .advice = {request->desc->lint ? request->diagnostics : NULL},
        .table = table,
        .text_arena = arena_child(request->arena),
        .texts = NEW_ARRAY(scratch, struct str, files_count(request->pack->files)),
    };
}

static void copy_option(struct load *load, const struct option *option)
{
    struct arena *arena = load->arena;
    struct table_option copy = {
        .name = str_copy(arena, str_from(option->name)),
        .value = str_copy(arena, str_from(option->value)),
        .default_value = str_copy(arena, str_from(option->default_value)),
        .is_switch = option->is_switch,
        .where = load_file(load, option->file),
    };
    copy.where.line = option->where.line;
    copy.where.column = option->where.column;
    VEC_EACH(const char *const, value, &option->values)
        VEC_PUSH(arena, &copy.values, str_copy(arena, str_from(*value)));
    VEC_PUSH(arena, &load->table->options, copy);
}

void load_finish(struct load *load)
{
    load_run_jobs(load, 0, NULL, NULL);
    VEC_EACH(struct option *const, option, &load->pack->options.list)
        copy_option(load, *option);
    arena_destroy(load->scratch);
}

struct batch {
    const struct load *load;
    void (*job)(void *context, size_t index);
    void *context;
};

static void decode(const struct load *load, struct waiting_image *waiting)
{
    struct reporter reporter = {load->reporter.diagnostics};
    struct image image;
    if (image_decode(waiting->arena, waiting->bytes, &image, waiting->name, waiting->where,
                     &reporter))
        memcpy(waiting->rgba, image.rgba, waiting->size);
    waiting->errors = reporter.errors;
    arena_destroy(waiting->arena);
}

/* Images come first, since a large one takes longer than any program. */
static void run_job(void *context, size_t index)
{
    const struct batch *batch = context;
    const size_t images = batch->load->waiting_images.count;
    if (index < images)
        decode(batch->load, &batch->load->waiting_images.items[index]);
    else if (batch->job)
        batch->job(batch->context, index - images);
}

void load_run_jobs(struct load *load, size_t count, void (*job)(void *context, size_t index),
                   void *context)
{
    struct batch batch = {load, job, context};
    count += load->waiting_images.count;
    if (load->translator && load->translator->one_thread) {
        for (size_t i = 0; i < count; i++)
            run_job(&batch, i);
    } else {
        pool_run(count, run_job, &batch);
    }

    VEC_EACH(const struct waiting_image, waiting, &load->waiting_images)
        load->reporter.errors += waiting->errors;
    load->waiting_images.count = 0;
}

const struct glsl_program *load_translate(const struct load *load, struct glsl_request request,
                                          struct reporter *reporter)
{
    request.sources = load->sources;
    request.macros = load->macros;
    request.driver = load->driver;
    request.slots = &load->table->slots;
    request.lint = load->desc->lint;

    const struct translator *translator = load->translator;
    return translator ? translator->translate(translator->context, load, &request, reporter)
                      : glsl_translate(arena_child(load->arena), &request, reporter);
}

bool load_count_bytes(struct load *load, uint64_t bytes, struct location where)
{
    load->resource_bytes += bytes;
    if (load->resource_bytes > MOST_RESOURCE_BYTES)
        report(&load->reporter, &PROBLEM_PACK_LIMIT, where,
               "with this file the pack's textures are past the limit of %d MiB",
               MOST_RESOURCE_BYTES / MEBIBYTE);
    return load->resource_bytes <= MOST_RESOURCE_BYTES;
}

bool load_image(struct load *load, const struct pack_file *file, struct location where,
                struct image *image)
{
    struct waiting_image waiting = {arena_child(load->scratch), .name = file->path, .where = where};
    if (!files_read(load->pack->files, file, waiting.arena, &waiting.bytes, &load->reporter) ||
        !image_measure(waiting.bytes, image, file->path, where, &load->reporter))
        return false;

    waiting.size = (size_t)image->width * (size_t)image->height * 4;
    if (!load_count_bytes(load, waiting.size, where))
        return false;

    image->rgba = waiting.rgba = NEW_ARRAY(load->arena, uint8_t, waiting.size);
    VEC_PUSH(load->scratch, &load->waiting_images, waiting);
    return true;
}

struct location load_file(struct load *load, const struct pack_file *file)
{
    struct str *text = &load->texts[file->index];
    struct str original;
    if (!text->data && files_read_text(load->pack->files, file, &original, &load->reporter))
        *text = options_apply(&load->pack->options, load->text_arena, file, original);
    return (struct location){str_copy(load->text_arena, str_from(file->path)), *text};
}

property_list load_properties(struct load *load, struct arena *arena, struct properties_file file)
{
    const struct pack_file *found = files_find(load->pack->files, str_from(file.path));
    if (!found)
        return (property_list){0};

    const struct location loaded = load_file(load, found);
    file.path = loaded.file;
    file.text = loaded.file_text;
    file.advice = &load->advice;
    return file.text.data ? properties_parse(arena, &file, &load->reporter) : (property_list){0};
}

const struct program_rules *load_rules(const struct load *load, const char *name)
{
    static const struct program_rules NONE;
    const struct program_rules *rules = map_get(&load->rules, str_from(name));
    return rules ? rules : &NONE;
}
