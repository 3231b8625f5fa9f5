#include "test/client/counting_loader.h"

#include "test/client/session.h"

/* 64-bit calling conventions pass integers and floats in separate registers, and the rest in whole
 * words. So a function that takes as many of each as any in GL does can hand on any call. */
#define WORDS(type)                                                                         \
    type a, type b, type c, type d, type e, type f, type g, type h, type i, type j, type k, \
        type l, type m, type n, type o
#define REALS(type) type p, type q, type r, type s, type t, type u
#define PARAMETERS WORDS(uintptr_t), REALS(double)

typedef uintptr_t (*any_function)(PARAMETERS);

/* A wrapper for each octal number from 0000 to 01377. */
/* clang-format off */
#define EACH_8(X, n) X(n##0) X(n##1) X(n##2) X(n##3) X(n##4) X(n##5) X(n##6) X(n##7)
#define EACH_64(X, n) \
    EACH_8(X, n##0) EACH_8(X, n##1) EACH_8(X, n##2) EACH_8(X, n##3) \
    EACH_8(X, n##4) EACH_8(X, n##5) EACH_8(X, n##6) EACH_8(X, n##7)
#define EACH_SLOT(X) \
    EACH_64(X, 00) EACH_64(X, 01) EACH_64(X, 02) EACH_64(X, 03) EACH_64(X, 04) EACH_64(X, 05) \
    EACH_64(X, 06) EACH_64(X, 07) EACH_64(X, 010) EACH_64(X, 011) EACH_64(X, 012) EACH_64(X, 013)
/* clang-format on */

enum {
    SLOT_COUNT = 01400
};

long gl_call_count;
static any_function wrapped[SLOT_COUNT];

#define DEFINE_WRAPPER(slot)                    \
    static uintptr_t wrap_##slot(PARAMETERS)    \
    {                                           \
        gl_call_count++;                        \
        return wrapped[slot](WORDS(), REALS()); \
    }
EACH_SLOT(DEFINE_WRAPPER)

#define NAME_WRAPPER(slot) wrap_##slot,
static const any_function WRAPPERS[SLOT_COUNT] = {EACH_SLOT(NAME_WRAPPER)};

fv_gl_function counting_loader(const char *name)
{
    any_function function = (any_function)headless.loader(name);
    for (int slot = 0; function && slot < SLOT_COUNT; slot++) {
        if (!wrapped[slot] || wrapped[slot] == function) {
            wrapped[slot] = function;
            return (fv_gl_function)WRAPPERS[slot];
        }
    }
    assert_true(function == NULL);
    return NULL;
}
