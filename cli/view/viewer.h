/* What the parts of the viewer share. */
#ifndef CLI_VIEW_VIEWER_H
#define CLI_VIEW_VIEWER_H

#include "cli/view/buffers_panel.h"
#include "cli/view/live_pack.h"
#include "cli/view/options_panel.h"
#include "cli/view/scenery.h"
#include "cli/view/times_panel.h"

enum {
    TICKS_PER_HOUR = 1000,
    TICKS_PER_DAY = 24000,
};

enum panel {
    PANEL_NONE,
    PANEL_KEYS,
    PANEL_WORLD,
    PANEL_OPTIONS,
    PANEL_BUFFERS,
    PANEL_TIMES,
    PANEL_MESSAGES,
    PANEL_COUNT,
};

enum screenshot {
    SCREENSHOT_NONE,
    SCREENSHOT_PICTURE,
    SCREENSHOT_WINDOW, /* with the overlay */
};

struct viewer {
    const struct arguments *arguments;
    struct window window;
    fv_renderer *renderer;
    struct live_pack live;
    struct scenery scenery;
    float frame_seconds; /* smoothed */

    bool is_looking; /* the mouse turns the camera */
    float look_from[2];
    enum screenshot screenshot; /* to take in this frame */

    struct ui ui;
    bool hides_overlay;
    enum panel panel;
    struct options_panel options;
    struct buffers_panel buffers;
    struct times_panel times;
    char *notice;
    double notice_ends;
};

#endif
