/* A GL loader whose functions count their calls, and then run the context's. */
#ifndef TEST_CLIENT_COUNTING_LOADER_H
#define TEST_CLIENT_COUNTING_LOADER_H

#include <fovea/fovea.h>

extern long gl_call_count;

fv_gl_function counting_loader(const char *name);

#endif
