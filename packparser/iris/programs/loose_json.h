/* JSON as voxy.json has it: preprocessed, with strings over many lines and keys without quotes.
 * cJSON takes neither, and keeps no places for messages. */
#ifndef PACKPARSER_IRIS_PROGRAMS_LOOSE_JSON_H
#define PACKPARSER_IRIS_PROGRAMS_LOOSE_JSON_H

#include "glsl/glsl.h"

enum json_kind {
    JSON_SCALAR, /* a string, number, true, false or null; quotes make no difference */
    JSON_ARRAY,
    JSON_OBJECT,
};

struct json {
    enum json_kind kind;
    struct str text; /* of a scalar, with the line breaks that it has in its own file */
    struct location where;
    const struct json *key; /* of an object's member */
    VEC(struct json) items;
};

/* Returns NULL after reporting the first mistake. `words` must not be empty. */
const struct json *loose_json_parse(struct arena *arena, const glsl_words *words,
                                    struct reporter *reporter);

#endif
