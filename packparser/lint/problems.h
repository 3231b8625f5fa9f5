/* The problems of problems.def, as constants. */
#ifndef PACKPARSER_LINT_PROBLEMS_H
#define PACKPARSER_LINT_PROBLEMS_H

#include "base/diagnostics.h"

#define PROBLEM DECLARE_PROBLEM
#include "packparser/lint/problems.def"
#undef PROBLEM

#endif
