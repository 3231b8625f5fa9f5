#include "packparser/problems.h"

#define PROBLEM DEFINE_PROBLEM
#include "packparser/problems.def"
