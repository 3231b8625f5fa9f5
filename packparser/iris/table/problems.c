#include "packparser/iris/table/problems.h"

#define PROBLEM DEFINE_PROBLEM
#include "packparser/iris/table/problems.def"
