/* Preprocessing a properties file as the game does, which logs a malformed directive and goes on.
 */
#ifndef PACKPARSER_PREPROCESS_H
#define PACKPARSER_PREPROCESS_H

#include "glsl/glsl.h"

/* glsl_preprocess_properties, except that a line that it refuses is a warning and is skipped. A
 * conditional that is skipped counts as false. */
glsl_lines preprocess_forgivingly(struct arena *arena, const struct glsl_macros *macros,
                                  const char *path, struct str text, struct reporter *reporter);

#endif
