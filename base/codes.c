/* The functions of <fovea/codes.h>. It lies here since a pack's comments may name any code, and it
 * takes only text from the layer above. */
#include "base/arena.h"

#include <fovea/codes.h>

#define PROBLEM(name, code, severity, explanation) {code, severity, explanation},
static const fv_diagnostic_kind KINDS[] = {
#include "base/problems.def"
#include "glsl/problems.def"
#include "packparser/canvas/problems.def"
#include "packparser/iris/table/problems.def"
#include "packparser/problems.def"
#include "plan/problems.def"
#include "runtime/problems.def"
};

const fv_diagnostic_kind *fv_diagnostic_kind_at(size_t index)
{
    return index < COUNT_OF(KINDS) ? &KINDS[index] : NULL;
}
