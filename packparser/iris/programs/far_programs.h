/* Chooses the programs that draw far terrain: the pack's dh_ or Voxy ones, or the built-in ones. */
#ifndef PACKPARSER_IRIS_PROGRAMS_FAR_PROGRAMS_H
#define PACKPARSER_IRIS_PROGRAMS_FAR_PROGRAMS_H

#include "packparser/iris/programs/program_list.h"

/* Adds the macros that tell a pack, and the built-in programs, about the host's far terrain. */
void far_macros_define(struct load *load, struct glsl_macros *macros);

/* Lists the programs, and fills in the table's `far` and its slots for far geometry. */
void far_programs_list(struct load *load, struct lister *lister);

#endif
