#include "packparser/canvas/builder.h"

#define UNIFORM_SET CANVAS_UNIFORMS
#define UNIFORM_LIST "packparser/canvas/uniforms.def"
#include "plan/uniform_set.h"
