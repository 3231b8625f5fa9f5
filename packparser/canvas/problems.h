/* The problems of problems.def, as constants. */
#ifndef PACKPARSER_CANVAS_PROBLEMS_H
#define PACKPARSER_CANVAS_PROBLEMS_H

#include "base/diagnostics.h"

#define PROBLEM DECLARE_PROBLEM
#include "packparser/canvas/problems.def"
#undef PROBLEM

#endif
