/* Translating a dimension's programs, and applying what the pack says about each. */
#ifndef PACKPARSER_IRIS_PROGRAMS_TRANSLATION_H
#define PACKPARSER_IRIS_PROGRAMS_TRANSLATION_H

#include "packparser/iris/table/load.h"

/* Needs the properties applied, and the uniforms' slots. */
void programs_load(struct load *load);

#endif
