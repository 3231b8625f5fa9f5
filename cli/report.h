/* Diagnostics, printed for people or for programs. */
#ifndef CLI_REPORT_H
#define CLI_REPORT_H

#include <fovea/fovea.h>

#include <stdio.h>

/* In the style of a compiler, with the source line, a caret and the include chain. */
void report_as_text(FILE *stream, fv_diagnostics *diagnostics, fv_severity at_least);
void report_as_json(FILE *stream, fv_diagnostics *diagnostics);

#endif
