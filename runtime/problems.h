/* The problems of problems.def, as constants. */
#ifndef RUNTIME_PROBLEMS_H
#define RUNTIME_PROBLEMS_H

#include "base/diagnostics.h"

#define PROBLEM DECLARE_PROBLEM
#include "runtime/problems.def"
#undef PROBLEM

#endif
