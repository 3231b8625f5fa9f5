#include "base/arena.h"

#include <assert.h>
#include <setjmp.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>

#if defined(__SANITIZE_ADDRESS__)
#define SANITIZED 1
#elif defined(__has_feature)
#define SANITIZED __has_feature(address_sanitizer)
#else
#define SANITIZED 0
#endif

enum {
    ALIGNMENT = 16,
    FIRST_BLOCK = 4 * 1024,
    LARGEST_BLOCK = 256 * 1024,
    /* From this size on an allocation has a block to itself, so that it can grow in place. The
     * address sanitizer sees an overrun only at the end of a block, so there they all do. */
    LARGE = SANITIZED ? 0 : 32 * 1024,
};

struct block {
    _Alignas(ALIGNMENT) struct block *next;
    struct block **link; /* the pointer that points here */
};

struct deferred {
    struct deferred *next;
    void (*release)(void *);
    void *resource;
};

struct arena {
    char *free;
    size_t room;
    size_t block_size;
    struct block *blocks;
    struct deferred *deferred;

    struct os_mutex family_lock; /* over the list of children */
    struct arena *parent;
    struct arena *children;
    struct arena *next;
    struct arena **link;
};

/* NULL whenever the thread is outside the library, so no state outlives a call. */
static _Thread_local jmp_buf *innermost_guard;

bool guard(void (*work)(void *), void *context)
{
    jmp_buf *const outer = innermost_guard;
    jmp_buf escape;

    if (setjmp(escape)) {
        innermost_guard = outer;
        return false;
    }
    innermost_guard = &escape;
    work(context);
    innermost_guard = outer;
    return true;
}

void guard_locked(struct os_mutex *lock, void (*work)(void *), void *context)
{
    os_mutex_lock(lock);
    const bool finished = guard(work, context);
    os_mutex_unlock(lock);

    if (!finished)
        out_of_memory();
}

void out_of_memory(void)
{
    assert(innermost_guard && "an allocation failed outside guard()");
    longjmp(*innermost_guard, 1);
}

struct arena *arena_create(void)
{
    struct arena *arena = calloc(1, sizeof *arena);
    if (!arena)
        return NULL;

    arena->block_size = FIRST_BLOCK;
    os_mutex_init(&arena->family_lock);
    return arena;
}

struct arena *arena_child(struct arena *parent)
{
    struct arena *child = arena_create();
    if (!child)
        out_of_memory();

    os_mutex_lock(&parent->family_lock);
    child->parent = parent;
    child->next = parent->children;
    child->link = &parent->children;
    if (child->next)
        child->next->link = &child->next;
    parent->children = child;
    os_mutex_unlock(&parent->family_lock);
    return child;
}

static void leave_parent(struct arena *arena)
{
    os_mutex_lock(&arena->parent->family_lock);
    *arena->link = arena->next;
    if (arena->next)
        arena->next->link = arena->link;
    os_mutex_unlock(&arena->parent->family_lock);
}

static void free_family(struct arena *arena)
{
    for (struct arena *child = arena->children, *next; child; child = next) {
        next = child->next;
        free_family(child);
    }
    for (const struct deferred *call = arena->deferred; call; call = call->next)
        call->release(call->resource);
    for (struct block *block = arena->blocks, *next; block; block = next) {
        next = block->next;
        free(block);
    }
    os_mutex_destroy(&arena->family_lock);
    free(arena);
}

void arena_destroy(struct arena *arena)
{
    if (!arena)
        return;

    if (arena->parent)
        leave_parent(arena);
    free_family(arena);
}

static size_t total_size(size_t count, size_t size)
{
    size_t total;
    if (__builtin_mul_overflow(count, size, &total) || total > PTRDIFF_MAX / 2)
        out_of_memory();
    return total;
}

static bool is_large(size_t size)
{
    const size_t large = LARGE;
    return size >= large;
}

static void *link_block(struct block *block)
{
    *block->link = block;
    if (block->next)
        block->next->link = &block->next;
    return block + 1;
}

static void *add_block(struct arena *arena, size_t size)
{
    struct block *block = malloc(sizeof *block + size);
    if (!block)
        out_of_memory();

    *block = (struct block){.next = arena->blocks, .link = &arena->blocks};
    return link_block(block);
}

static void *take(struct arena *arena, size_t size)
{
    if (is_large(size))
        return add_block(arena, size);

    const size_t padded = (size + ALIGNMENT - 1) & ~(size_t)(ALIGNMENT - 1);
    if (padded > arena->room || !arena->free) {
        if (arena->block_size < LARGEST_BLOCK)
            arena->block_size *= 2;
        const size_t room = padded > arena->block_size ? padded : arena->block_size;
        arena->free = add_block(arena, room);
        arena->room = room;
    }

    void *memory = arena->free;
    arena->free += padded;
    arena->room -= padded;
    return memory;
}

void *arena_alloc(struct arena *arena, size_t count, size_t size)
{
    const size_t total = total_size(count, size);
    return memset(take(arena, total), 0, total);
}

void *arena_copy(struct arena *arena, const void *data, size_t count, size_t size)
{
    const size_t total = total_size(count, size);
    void *copy = take(arena, total);
    return total > 0 ? memcpy(copy, data, total) : copy;
}

void *arena_grow(struct arena *arena, void *data, size_t old_count, size_t count, size_t size)
{
    const size_t total = total_size(count, size);
    const size_t old_total = old_count * size;
    if (old_total == 0)
        return take(arena, total);
    if (!is_large(old_total))
        return memcpy(take(arena, total), data, old_total);

    struct block *block = realloc((struct block *)data - 1, sizeof *block + total);
    if (!block)
        out_of_memory();
    return link_block(block);
}

struct deferral {
    struct arena *arena;
    struct deferred call;
};

static void note_deferred(void *context)
{
    struct deferral *deferral = context;
    deferral->arena->deferred =
        arena_copy(deferral->arena, &deferral->call, 1, sizeof deferral->call);
}

void arena_defer(struct arena *arena, void (*release)(void *), void *resource)
{
    struct deferral deferral = {
        .arena = arena,
        .call = {.next = arena->deferred, .release = release, .resource = resource}};
    if (guard(note_deferred, &deferral))
        return;

    release(resource);
    out_of_memory();
}
