/* Numbers and integer operators, for conditions and for constant expressions alike. */
#ifndef GLSL_SOURCE_ARITHMETIC_H
#define GLSL_SOURCE_ARITHMETIC_H

#include "glsl/source/names.h"

enum literal_kind {
    LITERAL_INVALID,
    LITERAL_INTEGER,
    LITERAL_FLOAT,
    LITERAL_BARE_FLOAT, /* such as 1f, which only lenient drivers take */
};

enum literal_kind glsl_literal_kind(struct str text);

/* Of a LITERAL_INTEGER. */
int64_t glsl_literal_value(struct str text);

/* These wrap around, and return false for another operator or a division by zero. */
bool glsl_fold_prefix(int code, int64_t *value);
bool glsl_fold_binary(int code, int64_t left, int64_t right, int64_t *value);

#endif
