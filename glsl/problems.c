#include "base/diagnostics.h"

#define PROBLEM DEFINE_PROBLEM
#include "glsl/problems.def"
