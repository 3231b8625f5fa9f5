/* What an open pack holds: all that depends on no dimension, driver or option value. */
#ifndef PACKPARSER_FRONT_END_PACK_H
#define PACKPARSER_FRONT_END_PACK_H

#include "packparser/options/settings.h"

#include <fovea/pack.h>

#define DEFAULT_LANGUAGE "en_us"

struct fv_pack {
    struct arena *arena;
    const char *path;     /* as the host gave it */
    const char *language; /* or NULL */
    struct pack_files *files;
    const struct front_end *front_end;

    /* The front end fills these in. */
    name_list dimensions; /* one id for each set of programs */
    name_list pipelines;  /* the ids to choose from, if the format has such a choice */
    const char *pipeline; /* the chosen one, or NULL */
    struct options options;
    struct menu menu;
    const void *format_data; /* whatever else it wants to keep */

    const struct profile *chosen_profile; /* the one that was set last, or NULL */
    struct settings settings;
};

#endif
