/* Growing arrays in an arena. A zeroed one is empty. A push may move the items, so keep indices. */
#ifndef BASE_VEC_H
#define BASE_VEC_H

#include "base/arena.h"

#define VEC(type)                                             \
    struct {                                                  \
        type *items; /* NOLINT(bugprone-macro-parentheses) */ \
        size_t count;                                         \
        size_t capacity;                                      \
    }

/* Makes room for `more` items. Always grow a vector in the same arena. */
#define VEC_RESERVE(arena, vec, more)                                            \
    ((vec)->capacity - (vec)->count >= (size_t)(more)                            \
         ? (void)0                                                               \
         : (void)((vec)->items = vec_grow(arena, (vec)->items, &(vec)->capacity, \
                                          (vec)->count + (more), sizeof *(vec)->items)))

/* The item may be a compound literal. It must not push onto the same vector. */
#define VEC_PUSH(arena, vec, ...) \
    (VEC_RESERVE(arena, vec, 1), (vec)->items[(vec)->count] = __VA_ARGS__, (void)(vec)->count++)

#define VEC_LAST(vec) (&(vec)->items[(vec)->count - 1])

/* VEC_EACH(const struct step, step, &plan->steps) { ... } walks a pointer over the items. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define VEC_EACH(type, item, vec) \
    for (type *item = (vec)->items; (vec)->items && item != (vec)->items + (vec)->count; item++)
/* NOLINTEND(bugprone-macro-parentheses) */

typedef VEC(const char *) name_list;

static inline void *vec_grow(struct arena *arena, void *items, size_t *capacity, size_t needed,
                             size_t size)
{
    const size_t doubled = *capacity < 4 ? 8 : *capacity * 2;
    const size_t wanted = needed > doubled ? needed : doubled;
    void *grown = arena_grow(arena, items, *capacity, wanted, size);
    *capacity = wanted;
    return grown;
}

#endif
