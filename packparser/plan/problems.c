#include "packparser/plan/problems.h"

#define PROBLEM DEFINE_PROBLEM
#include "packparser/plan/problems.def"
