/* Diagnostics, printed for programs. */
#ifndef CLI_CHECK_JSON_H
#define CLI_CHECK_JSON_H

#include <fovea/fovea.h>

#include <stdio.h>

void report_as_json(FILE *stream, fv_diagnostics *diagnostics);

/* SARIF 2.1.0, with a rule for each code. */
void report_as_sarif(FILE *stream, fv_diagnostics *diagnostics);

#endif
