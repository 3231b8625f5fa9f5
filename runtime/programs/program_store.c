#include "runtime/programs/program_store.h"

#include <stdlib.h>
#include <xxhash.h>

static struct program_key key_of(const struct glsl_program *glsl)
{
    XXH128_hash_t stages[STAGE_COUNT] = {0};
    for (int kind = 0; kind < STAGE_COUNT; kind++) {
        const struct glsl_stage *stage = glsl->stages[kind];
        if (stage)
            stages[kind] = XXH3_128bits(stage->text.data, stage->text.length);
    }

    const XXH128_hash_t whole = XXH3_128bits(stages, sizeof stages);
    return (struct program_key){.words = {whole.high64, whole.low64}};
}

struct linked_program *program_acquire(struct program_store *store,
                                       const struct plan_program *program)
{
    const struct program_key key = key_of(program->glsl);
    struct linked_program *entry = store->first;
    while (entry && memcmp(&entry->key, &key, sizeof key) != 0)
        entry = entry->next;

    if (!entry) {
        const size_t units = program->samplers.count + program->images.count;
        entry = calloc(1, sizeof *entry + units * sizeof entry->units[0]);
        if (!entry)
            out_of_memory();
        entry->key = key;
        entry->next = store->first;
        store->first = entry;
    }
    entry->references++;
    return entry;
}

void program_release(struct program_store *store, const struct context *context,
                     struct linked_program *program)
{
    if (!program || --program->references > 0)
        return;

    struct linked_program **link = &store->first;
    while (*link != program)
        link = &(*link)->next;
    *link = program->next;

    context->gl.DeleteProgram(program->name);
    free(program);
}
