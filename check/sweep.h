/* Builds a pack with each of a list of settings, on all cores. */
#ifndef CHECK_SWEEP_H
#define CHECK_SWEEP_H

#include "check/checker.h"
#include "check/trials.h"

/* Adds the errors and warnings that are new, each with the settings that bring it out. */
void sweep_run(struct checker *checker, const trial_list *trials);

#endif
