/* The problems of problems.def, as constants. */
#ifndef PLAN_PROBLEMS_H
#define PLAN_PROBLEMS_H

#include "base/diagnostics.h"

#define PROBLEM DECLARE_PROBLEM
#include "plan/problems.def"
#undef PROBLEM

#endif
