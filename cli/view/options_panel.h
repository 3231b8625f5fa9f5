/* The pack's own option pages. */
#ifndef CLI_VIEW_OPTIONS_PANEL_H
#define CLI_VIEW_OPTIONS_PANEL_H

#include "cli/view/live_pack.h"
#include "cli/view/ui.h"

/* Pages are kept by name, since every reload makes them anew. */
struct opened_page {
    char *name;
    struct ui_place place_before;
};

struct options_panel {
    struct opened_page *trail; /* from the main page, which is not in it */
    size_t depth;
    size_t capacity;
};

void options_panel_lay_out(struct options_panel *panel, struct ui *ui, struct box room,
                           struct live_pack *live);
void options_panel_destroy(struct options_panel *panel);

#endif
