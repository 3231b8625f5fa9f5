#include "packparser/api/formats.h"

#include "packparser/canvas/canvas.h"
#include "packparser/iris/iris.h"

/* The usual one is last, since packs of the others have folders called "shaders" too. */
static const struct front_end *const FRONT_ENDS[] = {&CANVAS_FRONT_END, &IRIS_FRONT_END};

/* A folder that is there but cannot be listed counts too, so that the cause is reported. */
static bool claims(const struct front_end *front_end, struct arena *scratch, const char *path)
{
    struct arena *arena = arena_child(scratch);
    struct reporter reporter = {.diagnostics = diagnostics_scratch(arena)};
    const struct pack_files *files =
        files_open(arena, &(struct files_desc){.path = path, .root = front_end->root}, &reporter);
    const fv_diagnostic *cause = NULL;
    for (size_t i = 0; (cause = fv_diagnostics_get(reporter.diagnostics, i)); i++) {
        if (cause->severity == FV_ERROR)
            break;
    }

    if (cause && strcmp(cause->code, PROBLEM_OUT_OF_MEMORY.code) == 0)
        out_of_memory();

    const bool claimed = files ? front_end->recognises(files)
                               : cause && strcmp(cause->code, PROBLEM_PACK_LAYOUT.code) != 0;
    arena_destroy(arena);
    return claimed;
}

const struct front_end *front_end_for(struct arena *scratch, const char *path)
{
    const size_t last = COUNT_OF(FRONT_ENDS) - 1;
    for (size_t i = 0; i < last; i++) {
        if (claims(FRONT_ENDS[i], scratch, path))
            return FRONT_ENDS[i];
    }
    return FRONT_ENDS[last];
}
