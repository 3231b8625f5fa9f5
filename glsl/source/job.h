/* What all the steps of one translation share: memory, places, limits, and the way out. */
#ifndef GLSL_SOURCE_JOB_H
#define GLSL_SOURCE_JOB_H

#include "glsl/limits.h"
#include "glsl/problems.h"
#include "glsl/source/places.h"

#include <setjmp.h>

struct job {
    struct arena *arena; /* goes when the job ends */
    struct glsl_sources *sources;
    struct reporter *reporter;
    struct places *places;
    size_t tokens;
    size_t steps;
    bool past_limit;
    jmp_buf *escape;
    struct name_map *mentions; /* or NULL; see struct glsl_request */
    bool lint;
};

/* Runs `work`, and returns false if it ended in job_fail. */
bool job_try(struct job *job, void (*work)(void *), void *context);

/* Reports an error that nothing sensible can follow, and leaves the innermost job_try. */
_Noreturn void job_fail(struct job *job, const struct problem *problem, uint32_t place,
                        const char *format, ...) PRINTF_LIKE(4, 5);

/* The same, when the errors have been reported. */
_Noreturn void job_give_up(struct job *job);

void job_report(struct job *job, const struct problem *problem, uint32_t place, const char *format,
                ...) PRINTF_LIKE(4, 5);

/* job_report, for what only a lint wants to hear of. */
#define JOB_LINT(job, ...) ((job)->lint ? job_report(job, __VA_ARGS__) : (void)0)

/* These count towards a limit, and fail past it. */
void job_count_steps(struct job *job, size_t count, uint32_t place);
void job_count_tokens(struct job *job, size_t count, uint32_t place);
void job_nest(struct job *job, int *depth, uint32_t place);

#endif
