/* JSON5 as Canvas reads it, where commas may also be left out, with the place of each value. */
#ifndef BASE_JSON_H
#define BASE_JSON_H

#include "base/diagnostics.h"

enum json_kind {
    JSON_NULL,
    JSON_BOOLEAN,
    JSON_NUMBER,
    JSON_STRING,
    JSON_ARRAY,
    JSON_OBJECT,
};

struct json {
    enum json_kind kind;
    const char *key;  /* of a member of an object; otherwise "" */
    const char *text; /* a string without its escapes, a word as it is written, or "" */
    double number;    /* always finite; 1 for true */
    bool is_whole;    /* a number that is written as an integer */
    const struct json *first;
    const struct json *next;
    struct location where;
};

/* What the files of one load share. */
struct json_parsing {
    struct arena *arena;
    struct reporter *reporter;
    struct problem syntax; /* to report a mistake as */
    size_t values;         /* so far */
};

/* Reads the object that `file.file_text` holds. Returns NULL after reporting what is wrong. */
const struct json *json5_parse(struct json_parsing *parsing, struct location file);

/* The last member with that key, or NULL. `object` may be NULL, or of another kind. */
const struct json *json_member(const struct json *object, const char *key);

/* Walks the items of an array or the members of an object. `parent` may be NULL. */
/* NOLINTBEGIN(bugprone-macro-parentheses) */
#define JSON_EACH(item, parent) \
    for (const struct json *item = json_first(parent); item; item = item->next)
/* NOLINTEND(bugprone-macro-parentheses) */

static inline const struct json *json_first(const struct json *parent)
{
    return parent ? parent->first : NULL;
}

#endif
