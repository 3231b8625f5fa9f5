/* Building JSON with cJSON, under a guard: a failed allocation jumps, as in an arena. */
#ifndef BASE_JSON_WRITER_H
#define BASE_JSON_WRITER_H

#include "base/str.h"
#include "base/vec.h"

#include <cjson/cJSON.h>

/* An empty object that goes with the arena. */
cJSON *json_create_root(struct arena *arena);

/* The key is borrowed. With a NULL key, `parent` is an array. The first returns `item`. */
cJSON *json_add(cJSON *parent, const char *key, cJSON *item);
void json_add_text(cJSON *parent, const char *key, const char *text);
void json_add_names(cJSON *parent, const char *key, name_list names);

/* Indented, with a line end after it. */
void json_print(struct strbuf *out, const cJSON *root);

#endif
