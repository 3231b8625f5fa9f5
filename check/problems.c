#include "check/problems.h"

#define PROBLEM DEFINE_PROBLEM
#include "check/problems.def"
