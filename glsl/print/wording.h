/* Puts glslang's messages into the words of GLSL. */
#ifndef GLSL_PRINT_WORDING_H
#define GLSL_PRINT_WORDING_H

#include "base/str.h"

/* "' temp 3-component vector of float'" becomes "'vec3'". Layouts and most qualifiers go, so the
 * same mistake also reads the same in every program. */
struct str glsl_reword(struct arena *arena, struct str message);

#endif
