/* The kinds of problem that this layer reports. */
#ifndef GLSL_PROBLEMS_H
#define GLSL_PROBLEMS_H

#include "base/diagnostics.h"

#define PROBLEM DECLARE_PROBLEM
#include "glsl/problems.def"
#undef PROBLEM

#endif
