#include "runtime/problems.h"

#define PROBLEM DEFINE_PROBLEM
#include "runtime/problems.def"
