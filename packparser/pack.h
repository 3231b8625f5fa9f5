/* What an open pack holds: all that depends on no dimension, driver or option value. */
#ifndef PACKPARSER_PACK_H
#define PACKPARSER_PACK_H

#include "packparser/dimensions.h"
#include "packparser/options/menu.h"

#include <fovea/pack.h>

#define SHADERS_PROPERTIES PACK_ROOT "/shaders.properties"

struct fv_pack {
    struct arena *arena;
    struct pack_files *files;
    struct dimensions dimensions;
    struct options options;
    struct menu menu;
    const struct profile *chosen_profile; /* the one that was set last, or NULL */
};

#endif
