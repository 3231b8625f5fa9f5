/* The problems of problems.def, as constants. */
#ifndef PACKPARSER_PLAN_PROBLEMS_H
#define PACKPARSER_PLAN_PROBLEMS_H

#include "base/diagnostics.h"

#define PROBLEM DECLARE_PROBLEM
#include "packparser/plan/problems.def"
#undef PROBLEM

#endif
