/* How much GLSL a pack may ask for. docs/glsl.md states these. */
#ifndef GLSL_LIMITS_H
#define GLSL_LIMITS_H

enum {
    /* Of one load */
    MOST_SOURCE_TOKENS = 8000000, /* a line or a new spelling counts as some, too */
    MOST_REFUSALS = 8,            /* programs past a limit, after which none is tried */

    /* Of one program, or one properties file */
    MOST_TOKENS = 2000000, /* after preprocessing */
    MOST_STEPS = 12000000, /* tokens that macros move, and directives */
    MOST_INCLUDES = 50000,
    MOST_INCLUDE_DEPTH = 64,
    MOST_MACRO_PARAMETERS = 256,
    MOST_DECLARATION_PARTS = 32, /* layout qualifiers, or dimensions */
    MOST_NESTING = 256,          /* of brackets, statements and macro calls */
    MOST_TREE_HEIGHT = 2048,     /* which a chain of operators adds to */

    MOST_SYNTAX_ERRORS = 20, /* that are reported of one stage */
    MOST_LOG_ERRORS = 200,   /* that are read of one compiler's log */

    BYTES_PER_TOKEN = 16, /* a longer token counts as several */
};

#endif
