/* The syntax of .properties files, which is Java's: keys, values, escapes and continued lines. */
#ifndef PACKPARSER_PROPERTIES_H
#define PACKPARSER_PROPERTIES_H

#include "glsl/glsl.h"

struct property_piece;

struct property {
    struct str key;
    struct str value;      /* trimmed, with its lines joined */
    struct location where; /* of the key */
    const struct property_piece *pieces;
    size_t piece_count;
};

/* As in Java, a key that is given again keeps its place and takes the later value. */
typedef VEC(struct property) property_list;

struct properties_file {
    const char *path;
    struct str text;
    const struct glsl_macros *macros; /* NULL to read every branch, and expand nothing */
    bool is_prose;                    /* a # after the start of a line begins no comment */
    /* Tells a new property from the rest of one whose backslash is stray. It may be NULL. */
    bool (*is_key)(struct str word);
    struct reporter *advice; /* hears of keys that are given twice; it may be NULL */
};

/* The result borrows the file's path and text. */
property_list properties_parse(struct arena *arena, const struct properties_file *file,
                               struct reporter *reporter);

/* Where a slice of the key or the value stands in the file. */
struct location property_locate(const struct property *property, struct str part);

/* Reports a problem there. */
void property_report(struct reporter *reporter, const struct problem *problem,
                     const struct property *property, struct str part, const char *format, ...)
    PRINTF_LIKE(5, 6);

#endif
