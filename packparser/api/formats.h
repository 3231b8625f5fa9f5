/* The pack formats, and how a pack is told to be of one. */
#ifndef PACKPARSER_API_FORMATS_H
#define PACKPARSER_API_FORMATS_H

#include "packparser/front_end/front_end.h"

/* Never NULL: what is no pack at all is left to the usual format, whose error says so. */
const struct front_end *front_end_for(struct arena *scratch, const char *path);

#endif
