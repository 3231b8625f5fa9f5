/* Builds a pack with each of a list of settings, on all cores. */
#ifndef PACKPARSER_CHECK_SWEEP_H
#define PACKPARSER_CHECK_SWEEP_H

#include "packparser/check/checker.h"
#include "packparser/check/trials.h"

/* Adds the errors and warnings that are new, each with the settings that bring it out. */
void sweep_run(struct checker *checker, const trial_list *trials);

#endif
