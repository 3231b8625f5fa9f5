/* The built-in uniforms of an Iris pack, which uniforms.def lists. */
#ifndef PACKPARSER_IRIS_FORMAT_UNIFORMS_H
#define PACKPARSER_IRIS_FORMAT_UNIFORMS_H

#include "plan/uniforms.h"

extern const struct uniform_set IRIS_UNIFORMS;

/* Iris lacks such a uniform, so a pack is free to declare its own under that name. */
bool uniform_is_optifine_only(struct str name);

#endif
