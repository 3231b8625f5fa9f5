/* The problems that only a check reports. */
#ifndef CHECK_PROBLEMS_H
#define CHECK_PROBLEMS_H

#include "base/diagnostics.h"

#define PROBLEM DECLARE_PROBLEM
#include "check/problems.def"
#undef PROBLEM

#endif
