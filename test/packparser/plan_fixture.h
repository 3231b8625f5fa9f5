/* Plans a tiny pack without GL, and spells its steps out for a test to compare. */
#ifndef TEST_PACKPARSER_PLAN_FIXTURE_H
#define TEST_PACKPARSER_PLAN_FIXTURE_H

#include "packparser/api/pipeline.h"
#include "test/support/testing.h"
#include "test/support/tiny_pack.h"

#define PLAN_TEST(name) cmocka_unit_test_teardown(name, plan_fixture_close)

int plan_fixture_close(void **state);

/* Each lasts until the next. They return NULL if the pack has errors. */
const struct plan *plain_plan(const struct file *files);
const struct plan *optimised_plan(const struct file *files);
const char *plan_messages(void);

/* The first step of a program. */
const struct step *plan_step(const struct plan *plan, const char *program);

/* The bits of the barrier just before a step, or 0. */
unsigned barriers_before(const struct step *step);

/* The clears, copies and mipmaps, as "clear colortex0; copy depthtex1; ". */
const char *plan_chores(const struct plan *plan, const step_list *steps);

const struct plan_texture *plan_texture_named(const struct plan *plan, const char *name);

#endif
