/* Compiles and links with glslang, as leniently as a driver. */
#ifndef CLI_CHECK_GLSLANG_H
#define CLI_CHECK_GLSLANG_H

#include <fovea/fovea.h>

enum {
    MOST_STAGES = FV_STAGE_COMPUTE + 1
};

/* Call it once before the next. */
void glslang_start(void);

/* As fv_compiler, for one thread. Unless `goes_on`, a stage ends at its first error. */
void glslang_judge(const fv_stage *stages, size_t count, bool goes_on, char **logs);

#endif
