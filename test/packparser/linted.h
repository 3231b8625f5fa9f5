/* What a lint says of a tiny pack. */
#ifndef TEST_PACKPARSER_LINTED_H
#define TEST_PACKPARSER_LINTED_H

#include "test/support/testing.h"
#include "test/support/tiny_pack.h"

/* The diagnostics of all its dimensions, as diagnostics_text gives them. */
const char *linted(const struct file *files);

/* The same without a lint, as a player gets them. */
const char *unlinted(const struct file *files);

#define LINTED(...) linted(FILES(__VA_ARGS__))

#endif
