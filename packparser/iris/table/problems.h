/* The problems of problems.def, as constants. */
#ifndef PACKPARSER_IRIS_TABLE_PROBLEMS_H
#define PACKPARSER_IRIS_TABLE_PROBLEMS_H

#include "base/diagnostics.h"

#define PROBLEM DECLARE_PROBLEM
#include "packparser/iris/table/problems.def"
#undef PROBLEM

#endif
