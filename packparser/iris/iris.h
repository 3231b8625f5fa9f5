/* The front end for Iris and OptiFine packs. */
#ifndef PACKPARSER_IRIS_IRIS_H
#define PACKPARSER_IRIS_IRIS_H

#include "packparser/front_end/build.h"

extern const struct front_end IRIS_FRONT_END;

struct program_table;

/* Its first stage: reads the pack and translates its programs, on all cores. The result lives in
 * the build's arena. Returns NULL after reporting errors. */
const struct program_table *table_read(struct build *build);

#endif
