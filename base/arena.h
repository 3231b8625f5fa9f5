/* Arenas: memory that is freed all at once, with its parent.
 *
 * An allocation never returns NULL. When memory runs out it jumps to the innermost guard() of its
 * thread, which every public entry point and every worker job has. So, under a guard:
 *  - hand anything that is not arena memory to arena_defer() as soon as it exists;
 *  - allocate under a lock only through guard_locked(). */
#ifndef BASE_ARENA_H
#define BASE_ARENA_H

#include "base/os/threads.h"

#include <stdbool.h>
#include <stddef.h>

#define COUNT_OF(array) (sizeof(array) / sizeof((array)[0]))
#define NEW(arena, type) ((type *)arena_alloc(arena, 1, sizeof(type)))
#define NEW_ARRAY(arena, type, count) ((type *)arena_alloc(arena, count, sizeof(type)))

/* One thread allocates at a time. Any thread may create and destroy children. */
struct arena;

/* Returns NULL when memory runs out, so it needs no guard. */
struct arena *arena_create(void);
struct arena *arena_child(struct arena *parent);

/* Frees the children, then runs the deferred calls, last first. NULL is fine. */
void arena_destroy(struct arena *arena);

/* Zeroed, and aligned to 16 bytes. */
void *arena_alloc(struct arena *arena, size_t count, size_t size) __attribute__((returns_nonnull));
void *arena_copy(struct arena *arena, const void *data, size_t count, size_t size)
    __attribute__((returns_nonnull));

/* Makes room for `count` elements where there was room for `old_count`. The old memory is dead
 * afterwards, and the new part is not zeroed. */
void *arena_grow(struct arena *arena, void *data, size_t old_count, size_t count, size_t size)
    __attribute__((returns_nonnull));

/* Calls `release` when the arena goes, or at once if even that cannot be noted. */
void arena_defer(struct arena *arena, void (*release)(void *), void *resource);

/* Runs `work`, and returns false if memory ran out inside it. */
bool guard(void (*work)(void *), void *context);

/* Runs `work` holding `lock`, which is released even if memory runs out. */
void guard_locked(struct os_mutex *lock, void (*work)(void *), void *context);

/* Leaves the innermost guard, as a failed allocation does. */
_Noreturn void out_of_memory(void);

#endif
