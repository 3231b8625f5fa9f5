/* cmocka with the headers that it needs first, and a shorter way to write a test. */
#ifndef TEST_SUPPORT_TESTING_H
#define TEST_SUPPORT_TESTING_H

#include <setjmp.h>
#include <stdarg.h>
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#include <cmocka.h>

#define TEST(name) static void name(void **state __attribute__((unused)))

/* cmocka does not say that a failed assertion never returns, so the analyser is told here. */
#ifdef __clang_analyzer__
#undef assert_non_null
#undef assert_true
#undef fail
#define assert_non_null(pointer) ((pointer) ? (void)0 : abort())
#define assert_true(condition) ((condition) ? (void)0 : abort())
#define fail() abort()
#endif

#define assert_contains(text, part)                            \
    do {                                                       \
        const char *const whole_ = (text);                     \
        if (!strstr(whole_, part))                             \
            fail_msg("expected \"%s\" in:\n%s", part, whole_); \
    } while (0)

#define assert_lacks(text, part)                                     \
    do {                                                             \
        const char *const whole_ = (text);                           \
        if (strstr(whole_, part))                                    \
            fail_msg("did not expect \"%s\" in:\n%s", part, whole_); \
    } while (0)

#endif
