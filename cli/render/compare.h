/* `render --compare`: holds a picture against a reference, for visual regression tests. */
#ifndef CLI_RENDER_COMPARE_H
#define CLI_RENDER_COMPARE_H

#include "cli/arguments.h"
#include "cli/picture.h"

/* Reads the reference, if there is one, so that a comparison that cannot be made fails before
 * anything is drawn. Returns false after saying why. Either way, the caller frees the pixels. */
bool compare_prepare(const struct arguments *arguments, struct picture *reference);

/* Prints how far apart they are, and writes the difference. Returns whether they count as alike. */
bool compare_pictures(const struct arguments *arguments, const struct picture *picture,
                      const struct picture *reference);

#endif
