/* What a host needs to build a pack's settings screen. The pack owns what these return, until it
 * is closed. Labels and tooltips are text from the pack, and may hold the game's § colour codes. */
#ifndef FOVEA_OPTIONS_H
#define FOVEA_OPTIONS_H

#include <fovea/pack.h>

typedef struct fv_option {
    const char *name;
    const char *label;   /* from lang/, or else the name */
    const char *tooltip; /* or "" */
    const char *value;   /* updated whenever the option is set */
    const char *default_value;
    bool is_switch; /* its values are "false" and "true" */
    bool is_slider;
    bool is_shown; /* it is on a page that can be reached from the main page */
    const char *const *values;
    const char *const *value_labels; /* with the pack's prefix and suffix */
    size_t value_count;
    const char *file; /* where it is first declared */
    int line;
} fv_option;

typedef enum fv_item_kind {
    FV_ITEM_GAP,
    FV_ITEM_OPTION,
    FV_ITEM_PAGE,     /* a button that opens another page */
    FV_ITEM_PROFILES, /* a button that steps through the profiles */
} fv_item_kind;

typedef struct fv_item {
    fv_item_kind kind;
    const fv_option *option;
    const struct fv_page *page; /* pages may lead to each other in a circle */
} fv_item;

/* Items fill the columns row by row. */
typedef struct fv_page {
    const char *name; /* "" for the main page */
    const char *label;
    const char *tooltip;
    int columns;
    const fv_item *const *items;
    size_t item_count;
} fv_page;

typedef struct fv_profile {
    const char *name;
    const char *label;
    const char *tooltip;
} fv_profile;

/* These return NULL past the end, or for a name that the pack does not have. */
FV_API const fv_option *fv_pack_option(const fv_pack *pack, size_t index);
FV_API const fv_option *fv_pack_find_option(const fv_pack *pack, const char *name);
FV_API const fv_profile *fv_pack_profile(const fv_pack *pack, size_t index);

/* The profile that matches the current values, or NULL if none does. */
FV_API const fv_profile *fv_pack_current_profile(const fv_pack *pack);

/* A pack that lays out no screen gets one page with all of its options. */
FV_API const fv_page *fv_pack_main_page(const fv_pack *pack);

/* Sets every option to its default. Load the pack again for that to take effect. */
FV_API void fv_pack_reset_options(fv_pack *pack);

/* Saves the values that differ from the defaults, in Iris's format, for fv_pack_desc.options_file.
 * Comments and unknown keys in an existing file are kept. The file is replaced atomically. Returns
 * false, with an error in `diagnostics`, if it cannot be written. */
FV_API bool fv_pack_save_options(const fv_pack *pack, const char *path,
                                 fv_diagnostics *diagnostics);

#endif
