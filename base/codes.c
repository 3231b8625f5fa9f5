/* The functions of <fovea/codes.h>. The build joins every problems.def into one list. */
#include "base/arena.h"

#include <fovea/codes.h>

#define PROBLEM(name, code, severity, explanation) {code, severity, explanation},
static const fv_diagnostic_kind KINDS[] = {
#include <all_problems.def>
};

const fv_diagnostic_kind *fv_diagnostic_kind_at(size_t index)
{
    return index < COUNT_OF(KINDS) ? &KINDS[index] : NULL;
}
