#include "base/diagnostics.h"
#include "test/support/scratch.h"
#include "test/support/testing.h"

static const struct problem BROKEN = {.code = "broken", .severity = FV_ERROR, .explanation = ""};
static const struct problem ODD = {.code = "odd", .severity = FV_WARNING, .explanation = ""};

TEST(entries_come_sorted_with_their_source_line)
{
    struct reporter reporter = {.diagnostics = fv_diagnostics_create()};
    report(&reporter, &ODD,
           (struct location){.file = "b", .file_text = STR("one\ntwo\n"), .line = 2, .column = 1},
           "second");
    report(&reporter, &BROKEN, (struct location){.file = "a", .line = 9}, "first");

    assert_string_equal(diagnostics_text(reporter.diagnostics),
                        "a:9:0: error: first [broken]\nb:2:1: warning: second [odd]\n");
    assert_string_equal(fv_diagnostics_get(reporter.diagnostics, 1)->source_line, "two");
    assert_int_equal(fv_diagnostics_count(reporter.diagnostics, FV_ERROR), 1);
    assert_int_equal(reporter.errors, 1);

    fv_diagnostics_clear(reporter.diagnostics);
    assert_null(fv_diagnostics_get(reporter.diagnostics, 0));
    fv_diagnostics_destroy(reporter.diagnostics);
}

TEST(a_shared_problem_is_listed_once_for_the_first_of_its_programs)
{
    fv_diagnostics *diagnostics = fv_diagnostics_create();
    static const char *const PROGRAMS[] = {"final", "composite", "final", "deferred"};
    for (size_t i = 0; i < COUNT_OF(PROGRAMS); i++) {
        const fv_include include = {.file = PROGRAMS[i], .line = 3};
        report(&(struct reporter){.diagnostics = diagnostics, .program = PROGRAMS[i]}, &BROKEN,
               (struct location){.file = "lib", .line = 1, .included_from = &include}, "shared");
    }

    const fv_diagnostic *entry = fv_diagnostics_get(diagnostics, 0);
    assert_int_equal(fv_diagnostics_count(diagnostics, FV_NOTE), 1);
    assert_int_equal(entry->program_count, 3);
    assert_string_equal(entry->included_from->file, "composite");
    fv_diagnostics_destroy(diagnostics);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(entries_come_sorted_with_their_source_line),
        cmocka_unit_test(a_shared_problem_is_listed_once_for_the_first_of_its_programs),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
