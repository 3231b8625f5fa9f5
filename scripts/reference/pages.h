/* The pages of docs/ that come from the library's own tables. Each goes to standard output. */
#ifndef SCRIPTS_REFERENCE_PAGES_H
#define SCRIPTS_REFERENCE_PAGES_H

#include "base/arena.h"

void write_diagnostics(struct arena *arena);

/* Only the part between the page's two markers. */
void write_compatibility(struct arena *arena);

#endif
