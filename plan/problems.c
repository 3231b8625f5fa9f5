#include "plan/problems.h"

#define PROBLEM DEFINE_PROBLEM
#include "plan/problems.def"
