#include "glsl/source/places.h"

uint32_t places_add(struct places *places, const struct source_file *file, uint32_t from)
{
    uint64_t base = 1;
    if (places->inclusions.count > 0) {
        const struct inclusion *last = VEC_LAST(&places->inclusions);
        base += last->base + (last->file->too_large ? 0 : last->file->text.length);
    }
    if (!file->too_large && base + file->text.length >= UINT32_MAX)
        return 0;

    struct inclusion inclusion = {.base = (uint32_t)base, .file = file};
    if (from) {
        const struct location where = places_locate(places, from);
        const fv_include link = {
            .file = where.file, .line = where.line, .from = where.included_from};
        inclusion.from = arena_copy(places->arena, &link, 1, sizeof link);
    }
    VEC_PUSH(places->arena, &places->inclusions, inclusion);
    return inclusion.base;
}

static const struct inclusion *find_inclusion(const struct places *places, uint32_t place)
{
    const struct inclusion *found = places->inclusions.items;
    for (size_t count = places->inclusions.count; count > 1; count -= count / 2) {
        if (found[count / 2].base <= place)
            found += count / 2;
    }
    return found;
}

/* From 0. */
static size_t find_line(const struct source_file *file, uint32_t offset)
{
    size_t line = 0;
    for (size_t count = file->line_starts.count; count > 1; count -= count / 2) {
        if (file->line_starts.items[line + count / 2] <= offset)
            line += count / 2;
    }
    return line;
}

struct location places_locate(const struct places *places, uint32_t place)
{
    if (place == 0)
        return (struct location){0};

    const struct inclusion *inclusion = find_inclusion(places, place);
    const struct source_file *file = inclusion->file;
    if (file->too_large)
        return (struct location){.file = file->path, .included_from = inclusion->from};

    const uint32_t offset = place - inclusion->base;
    const size_t line = find_line(file, offset);
    return (struct location){.file = file->path,
                             .file_text = file->text,
                             .line = (int)line + 1,
                             .column = (int)(offset - file->line_starts.items[line]) + 1,
                             .included_from = inclusion->from};
}

struct place_range places_line(const struct places *places, uint32_t place)
{
    const struct inclusion *inclusion = find_inclusion(places, place);
    const struct source_file *file = inclusion->file;
    const size_t line = find_line(file, place - inclusion->base);
    const uint32_t end = line + 1 < file->line_starts.count ? file->line_starts.items[line + 1]
                                                            : (uint32_t)file->text.length + 1;
    return (struct place_range){.start = inclusion->base + file->line_starts.items[line],
                                .end = inclusion->base + end};
}
