#include "base/map.h"
#include "base/pool.h"
#include "base/vec.h"
#include "test/support/testing.h"

static void count_release(void *count)
{
    ++*(int *)count;
}

TEST(children_and_deferred_calls_go_with_their_parent)
{
    int released = 0;
    struct arena *parent = arena_create();
    struct arena *early = arena_child(parent);
    arena_defer(early, count_release, &released);
    arena_defer(arena_child(arena_child(parent)), count_release, &released);

    arena_destroy(early);
    assert_int_equal(released, 1);
    arena_destroy(parent);
    assert_int_equal(released, 2);
}

TEST(a_vector_keeps_its_items_as_it_grows_past_a_block)
{
    struct arena *arena = arena_create();
    VEC(int) numbers = {0};
    VEC(int) others = {0};
    for (int i = 0; i < 100000; i++) {
        VEC_PUSH(arena, &numbers, i);
        VEC_PUSH(arena, &others, -i);
    }
    for (int i = 0; i < 100000; i++)
        assert_int_equal(numbers.items[i] - others.items[i], 2 * i);
    arena_destroy(arena);
}

TEST(a_map_finds_replaces_and_misses)
{
    struct arena *arena = arena_create();
    struct map map = {0};
    int values[1000];
    for (int i = 0; i < 1000; i++)
        map_put(arena, &map, str_from(str_format(arena, "key%d", i)), &values[i]);
    map_put(arena, &map, STR("key7"), &values[8]);

    assert_int_equal(map.count, 1000);
    assert_ptr_equal(map_get(&map, STR("key999")), &values[999]);
    assert_ptr_equal(map_get(&map, STR("key7")), &values[8]);
    assert_null(map_get(&map, STR("key")));
    arena_destroy(arena);
}

static void ask_too_much(void *arena)
{
    arena_alloc(arena, SIZE_MAX / 2, 4);
}

static void fail_in_one_job(void *arena, size_t index)
{
    if (index == 5)
        ask_too_much(arena);
}

static void run_failing_jobs(void *arena)
{
    pool_run(10, fail_in_one_job, arena);
}

TEST(a_failed_allocation_leaves_the_guard_even_from_a_worker)
{
    struct arena *arena = arena_create();
    assert_false(guard(ask_too_much, arena));
    assert_false(guard(run_failing_jobs, arena));
    arena_destroy(arena);
}

static void mark(void *marks, size_t index)
{
    ((int *)marks)[index]++;
}

TEST(the_pool_runs_each_job_once)
{
    int marks[500] = {0};
    pool_run(COUNT_OF(marks), mark, marks);
    for (size_t i = 0; i < COUNT_OF(marks); i++)
        assert_int_equal(marks[i], 1);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(children_and_deferred_calls_go_with_their_parent),
        cmocka_unit_test(a_vector_keeps_its_items_as_it_grows_past_a_block),
        cmocka_unit_test(a_map_finds_replaces_and_misses),
        cmocka_unit_test(a_failed_allocation_leaves_the_guard_even_from_a_worker),
        cmocka_unit_test(the_pool_runs_each_job_once),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
