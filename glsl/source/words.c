/* The preprocessor, for a file that is not GLSL. */
#include "glsl/source/preprocessor.h"

struct reading {
    struct job job;
    const struct glsl_macros *macros;
    const char *path;
    struct arena *arena;
    glsl_words words;
};

static struct glsl_word word_of(const struct places *places, const struct token *token)
{
    return (struct glsl_word){
        .text = token->name->text,
        .is_spaced = token->flags & (TOKEN_SPACED | TOKEN_STARTS_LINE),
        .is_from_macro = token->flags & TOKEN_FROM_MACRO,
        .where = places_locate(places, token->place),
    };
}

static void read_words(void *context)
{
    struct reading *reading = context;
    struct job *job = &reading->job;
    const struct source_file *file = sources_open(job->sources, str_from(reading->path));
    if (!file) {
        report(job->reporter, &PROBLEM_GLSL_MISSING_INCLUDE,
               (struct location){.file = reading->path}, "the file cannot be read");
        return;
    }

    const struct preprocessed source = glsl_preprocess(job, file, reading->macros);
    for (const struct token *token = source.tokens.items; token->name->code != CODE_END; token++)
        VEC_PUSH(reading->arena, &reading->words, word_of(job->places, token));
}

glsl_words glsl_preprocess_words(struct arena *arena, const struct glsl_macros *macros,
                                 const char *path, struct reporter *reporter)
{
    struct arena *scratch = arena_child(arena);
    struct places places = {.arena = arena};
    struct reading reading = {.job = {.arena = scratch,
                                      .sources = macros->sources,
                                      .reporter = reporter,
                                      .places = &places},
                              .macros = macros,
                              .path = path,
                              .arena = arena};

    job_try(&reading.job, read_words, &reading);
    arena_destroy(scratch);
    return reading.words;
}
