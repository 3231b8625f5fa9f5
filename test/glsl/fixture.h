/* Translates tiny programs from memory. Every result lives until the test program ends. */
#ifndef TEST_GLSL_FIXTURE_H
#define TEST_GLSL_FIXTURE_H

#include "glsl/glsl.h"
#include "test/support/scratch.h"
#include "test/support/testing.h"

/* The stages become shaders/a.vsh and so on. The slots are those that fixture.c lists. */
struct sample {
    const char *vsh, *tcs, *tes, *gsh, *fsh, *csh;
    const struct file *files;    /* others, by their full path */
    struct glsl_request request; /* its role is GLSL_ROLE_GEOMETRY unless `screen` is set */
    bool screen;
};

struct outcome {
    const struct glsl_program *program;
    const char *log; /* as diagnostics_text gives it */
    fv_diagnostics *diagnostics;
    const struct glsl_stage *last; /* stage, or NULL */
    /* Each stage's text, with one space for each run of white space. */
    const char *vsh, *tcs, *tes, *gsh, *fsh, *csh;
};

struct outcome translate_sample(const struct sample *sample);

/* Fails the test unless it translates, and glslang compiles and links the result. */
struct outcome compile_sample(const struct sample *sample);

#define TRANSLATE(...) translate_sample(&(struct sample){__VA_ARGS__})
#define COMPILE(...) compile_sample(&(struct sample){__VA_ARGS__})

/* The log of a fragment stage that must not translate. */
const char *error_of(const char *fragment);

struct arena *test_arena(void);
fv_diagnostics *test_diagnostics(void);

/* Fails the test if the last stage does not list it. */
const struct glsl_uniform *uniform_named(const struct outcome *outcome, const char *name);

const char *repeated(const char *text, size_t count);

#endif
