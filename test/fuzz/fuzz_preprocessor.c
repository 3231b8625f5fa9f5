/* The text through the lexer and the preprocessor alone, so that it need not be GLSL. */
#include "glsl/source/preprocessor.h"
#include "glsl/source/sources.h"
#include "test/fuzz/fuzz.h"

static void preprocess(void *context)
{
    struct job *job = context;
    const struct preprocessed result =
        glsl_preprocess(job, sources_open(job->sources, STR("shaders/stage.fsh")), NULL);

    /* Any token may have to be reported. */
    for (size_t i = 0; i < result.tokens.count; i += 1 + i / 8)
        places_locate(job->places, result.tokens.items[i].place);
}

void fuzz_text(struct trial *trial)
{
    struct places places = {.arena = trial->arena};
    struct job job = {.arena = trial->arena,
                      .sources = trial_sources(trial),
                      .reporter = &trial->reporter,
                      .places = &places,
                      .lint = true};
    const bool finished = job_try(&job, preprocess, &job);
    assert(finished || trial->reporter.errors > 0);
}
