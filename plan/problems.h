/* The problems that the lints of a frame report. */
#ifndef PLAN_PROBLEMS_H
#define PLAN_PROBLEMS_H

#include "base/diagnostics.h"

#define PROBLEM DECLARE_PROBLEM
#include "plan/problems.def"
#undef PROBLEM

#endif
