/* Every code that a diagnostic can have, for tools that explain them or let a user choose some. */
#ifndef FOVEA_CODES_H
#define FOVEA_CODES_H

#include <fovea/diagnostics.h>

/* It lives as long as the library is loaded. */
typedef struct fv_diagnostic_kind {
    const char *code;        /* as in fv_diagnostic */
    fv_severity severity;    /* the default; a few codes are milder in some cases */
    const char *explanation; /* a few sentences, with names between backticks */
} fv_diagnostic_kind;

/* Lists each code once, in any order. Returns NULL past the end. Any thread may call it. */
FV_API const fv_diagnostic_kind *fv_diagnostic_kind_at(size_t index);

#endif
