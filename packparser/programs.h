/* Translating a dimension's programs, and applying what the pack says about each. */
#ifndef PACKPARSER_PROGRAMS_H
#define PACKPARSER_PROGRAMS_H

#include "packparser/load.h"

/* Needs the properties applied, and the uniforms' slots. */
void programs_load(struct load *load);

#endif
