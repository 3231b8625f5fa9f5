/* The front end for Canvas pipelines. */
#ifndef PACKPARSER_CANVAS_CANVAS_H
#define PACKPARSER_CANVAS_CANVAS_H

#include "packparser/front_end/front_end.h"

extern const struct front_end CANVAS_FRONT_END;

#endif
