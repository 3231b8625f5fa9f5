/* Finds the nearest spelling of a name that is not known. */
#ifndef BASE_SUGGEST_H
#define BASE_SUGGEST_H

#include "base/str.h"

/* Start one as `struct suggestion nearest = {.wrong = name}`, then offer it each known name. */
struct suggestion {
    struct str wrong;
    struct str best; /* empty until a name is near enough to be what was meant */
    size_t distance;
};

void suggestion_offer(struct suggestion *suggestion, struct str name);

/* "; did you mean 'name'?" to end a message with, or "". */
const char *suggestion_text(struct arena *arena, const struct suggestion *suggestion);

#endif
