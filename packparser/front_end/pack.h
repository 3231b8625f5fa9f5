/* What an open pack holds: all that depends on no dimension, driver or option value. */
#ifndef PACKPARSER_FRONT_END_PACK_H
#define PACKPARSER_FRONT_END_PACK_H

#include "packparser/iris/properties/dimensions.h"
#include "packparser/options/settings.h"

#include <fovea/pack.h>

#define SHADERS_PROPERTIES PACK_ROOT "/shaders.properties"
#define DEFAULT_LANGUAGE "en_us"

struct fv_pack {
    struct arena *arena;
    struct pack_files *files;
    struct dimensions dimensions;
    struct options options;
    struct menu menu;
    const struct profile *chosen_profile; /* the one that was set last, or NULL */
    struct settings settings;
    const char *path;     /* as the host gave it */
    const char *language; /* or NULL */
    const struct front_end *front_end;
    VEC(const char *) pipelines; /* the ids to choose from, if the format has such a choice */
    const char *pipeline;        /* the chosen one, or NULL */
};

/* All that it takes to open a pack again, on any thread, whatever happens to the first. */
struct pack_recipe;

const struct pack_recipe *pack_recipe(struct arena *arena, const fv_pack *pack);
fv_pack *pack_from_recipe(const struct pack_recipe *recipe, fv_diagnostics *diagnostics);

#endif
