/* Whether a translation would give what an earlier one gave. */
#include "glsl/source/macros.h"
#include "glsl/source/sources.h"

#include <inttypes.h>

/* These two are sums, since the order of a map's entries differs from load to load. */
static uint64_t hash_macros(const struct glsl_macros *macros)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < macros->by_name.capacity; i++) {
        const struct macro *macro = macros->by_name.entries[i].value;
        if (!macro)
            continue;

        uint64_t hash = str_hash(macro->name->text);
        for (size_t at = 0; at < macro->length; at++) {
            const struct token *token = &macro->body[at];
            const uint64_t parts[] = {hash, str_hash(token->name->text), token->flags};
            hash = str_hash((struct str){(const char *)parts, sizeof parts});
        }
        sum += hash;
    }
    return sum;
}

static uint64_t hash_slots(const struct map *slots)
{
    uint64_t sum = 0;
    for (size_t i = 0; i < slots->capacity; i++) {
        const struct glsl_slot *slot = slots->entries[i].value;
        if (!slot)
            continue;

        const uint64_t parts[] = {str_hash(slots->entries[i].key), slot->type,
                                  (uint64_t)slot->binding, (uint64_t)slot->offset};
        sum += str_hash((struct str){(const char *)parts, sizeof parts});
    }
    return sum;
}

struct str glsl_request_key(struct arena *arena, const struct glsl_request *request)
{
    static const fv_vertex_layout PLAIN;
    const fv_vertex_layout *layout = request->vertex_layout ? request->vertex_layout : &PLAIN;
    struct strbuf key = {.arena = arena};
    if (request->sources->by_id || request->mentions)
        return (struct str){0};

    strbuf_printf(&key, "%" PRIx64 " %" PRIx64 " %d %d %d %d%d%d%d%d%d %a %a",
                  hash_macros(request->macros), hash_slots(request->slots), request->role,
                  request->alpha_test, request->keep, request->is_directive != NULL,
                  request->chunk_fade, request->lint, request->peels, request->far_vertices,
                  request->stays_behind, layout->position_scale, layout->position_bias);
    for (int kind = 0; kind < STAGE_COUNT; kind++) {
        if (request->pieces[kind].count > 0)
            return (struct str){0};
        strbuf_printf(&key, "\n%s", request->paths[kind] ? request->paths[kind] : "");
    }
    strbuf_printf(&key, "\n%s", layout->glsl ? layout->glsl : "");
    return strbuf_text(&key);
}

bool glsl_files_unchanged(const struct glsl_program *program, const struct glsl_sources *then,
                          struct glsl_sources *now)
{
    for (int kind = 0; kind < STAGE_COUNT; kind++) {
        if (!program->stages[kind])
            continue;

        /* In this order, no file is read that an edit has stopped including. */
        VEC_EACH(const char *const, path, &program->stages[kind]->files) {
            const struct source_file *file = map_get(&then->files, str_from(*path));
            if (!file || !sources_still_have(now, file))
                return false;
        }
    }
    return true;
}
