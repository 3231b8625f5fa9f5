/* The options, pages and profiles as <fovea/options.h> shows them, labelled from lang/. */
#ifndef PACKPARSER_OPTIONS_SETTINGS_H
#define PACKPARSER_OPTIONS_SETTINGS_H

#include "packparser/options/menu.h"
#include "packparser/options/options.h"

#include <fovea/options.h>

struct settings {
    fv_option *options;   /* in the order of options.list */
    fv_profile *profiles; /* in the order of menu.profiles */
    struct map by_name;   /* of fv_option */
    fv_page *main_page;
};

void settings_build(struct settings *settings, struct arena *arena, const struct options *options,
                    const struct menu *menu);

/* Call it after any option has changed. */
void settings_refresh(const struct settings *settings, const struct options *options);

#endif
