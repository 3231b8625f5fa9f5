/* A pack's settings screens, sliders, profiles and labels, as lists of words. */
#ifndef PACKPARSER_OPTIONS_MENU_H
#define PACKPARSER_OPTIONS_MENU_H

#include "packparser/properties.h"

/* Each word of `items` is an option, [SCREEN], <profile>, <empty> or *. */
struct menu_screen {
    struct str name;              /* empty for the main screen */
    const struct property *items; /* NULL if only its columns are given */
    int columns;                  /* 0 if they are not given */
};

struct profile {
    struct str name;
    const struct property *items;
    size_t index;
};

/* property_locate gives the place of any word in these. */
struct menu {
    VEC(struct menu_screen *) screens;
    struct map screens_by_name;
    const struct property *sliders; /* or NULL */
    VEC(const struct profile *) profiles;
    struct map profiles_by_name;
    const struct property *required_features; /* or NULL */
    const struct property *optional_features; /* or NULL */
    struct map labels; /* of const struct property, by keys such as "option.NAME.comment" */
};

#endif
