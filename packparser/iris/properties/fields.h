/* Reading the words of a property's value, one after another. */
#ifndef PACKPARSER_IRIS_PROPERTIES_FIELDS_H
#define PACKPARSER_IRIS_PROPERTIES_FIELDS_H

#include "base/name_table.h"
#include "packparser/properties.h"

/* Only the first mistake is reported. From then on each call gives a harmless value, so a caller
 * reads all of its fields and asks fields_finish once. `what` reads as in "expected a width". */
struct fields {
    struct arena *scratch;
    struct reporter *reporter;
    const struct property *property;
    struct str rest;
    struct str last; /* the word that was read last */
    bool failed;
};

size_t fields_left(const struct fields *fields);

/* Reads the next word only if it is this one, in any letter case. */
bool fields_take(struct fields *fields, const char *word);

struct str fields_word(struct fields *fields, const char *what);
int64_t fields_integer(struct fields *fields, const char *what, int64_t least, int64_t most);
float fields_float(struct fields *fields, const char *what);
float fields_scale(struct fields *fields, const char *what); /* above zero */
bool fields_bool(struct fields *fields);

/* A number of texels or bytes, from one to what the driver offers. */
int64_t fields_size(struct fields *fields, const char *what, int64_t driver_limit);

/* The row that the next word names; after a mistake, the first row. */
const void *fields_row(struct fields *fields, const char *what, struct names names);

/* Reports an error about the word that was read last. */
void fields_fail(struct fields *fields, const struct problem *problem, const char *format, ...)
    PRINTF_LIKE(3, 4);

/* Warns of words that are left over, and says whether the value was good. */
bool fields_finish(struct fields *fields);

#endif
