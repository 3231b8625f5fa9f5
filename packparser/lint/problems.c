#include "packparser/lint/problems.h"

#define PROBLEM DEFINE_PROBLEM
#include "packparser/lint/problems.def"
