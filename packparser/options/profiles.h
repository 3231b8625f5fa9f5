/* What a profile sets, and which profile the present values amount to. */
#ifndef PACKPARSER_OPTIONS_PROFILES_H
#define PACKPARSER_OPTIONS_PROFILES_H

#include "packparser/options/menu.h"
#include "packparser/options/options.h"

struct profile_setting {
    struct option *option;
    struct str value;
};

/* A profile together with those that it includes. */
struct profile_effect {
    const struct profile *profile;
    VEC(struct profile_setting) settings; /* each option once */
    VEC(struct str) disabled_programs;    /* "composite2", "world0/composite2" */
};

/* Reports the settings that cannot be made, and leaves them out. */
struct profile_effect profile_resolve(struct arena *arena, const struct menu *menu,
                                      const struct options *options, const struct profile *profile,
                                      struct reporter *reporter);

/* Of the profiles whose settings all hold, `chosen` or else the one with the most settings. The
 * result has no profile if none holds. Reports the bad settings of any of them. */
struct profile_effect profile_in_effect(struct arena *arena, const struct menu *menu,
                                        const struct options *options, const struct profile *chosen,
                                        struct reporter *reporter);

/* What ends the message about a name that no profile has. */
const char *profile_advice(struct arena *arena, const struct menu *menu, struct str wrong);

/* Reports each word that includes a missing profile or closes a cycle. Resolving skips those. */
void profiles_check_includes(struct arena *arena, const struct menu *menu,
                             const struct options *options, const struct problem *problem,
                             struct reporter *reporter);

#endif
