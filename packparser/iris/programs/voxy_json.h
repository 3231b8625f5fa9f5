/* voxy.json goes through the GLSL preprocessor before it is read as JSON. */
#ifndef PACKPARSER_IRIS_PROGRAMS_VOXY_JSON_H
#define PACKPARSER_IRIS_PROGRAMS_VOXY_JSON_H

#include "base/json.h"
#include "glsl/glsl.h"

/* Returns NULL after reporting the first mistake. `words` must not be empty. */
const struct json *voxy_json_parse(struct arena *arena, const glsl_words *words,
                                   struct reporter *reporter);

#endif
