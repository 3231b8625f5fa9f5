#include "packparser/iris/format/uniforms.h"

#include "packparser/iris/format/biomes.h"
#include "packparser/iris/format/geometry_programs.h"

#include <math.h>

enum {
    CHUNK_SIZE = 16,
    FOG_LINEAR = 9729,
    FOG_EXP2 = 2049,
};

static const float ZERO_MATRIX[4][4];
static const float WHITE[3] = {1, 1, 1};
static const float NO_BLOCK[3] = {-256, -256, -256};

/* -1 stands for creative mode. */
static float share(float value, float most)
{
    return most > 0 ? value / most : -1;
}

static float positive_or(float value, float otherwise)
{
    return value > 0 ? value : otherwise;
}

#define UNIFORM_SET IRIS_UNIFORMS
#define UNIFORM_LIST "packparser/iris/format/uniforms.def"
#include "plan/uniform_set.h"
