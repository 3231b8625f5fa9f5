/* The GPU's time for each pass. */
#ifndef CLI_VIEW_TIMES_PANEL_H
#define CLI_VIEW_TIMES_PANEL_H

#include "cli/view/ui.h"

struct times_panel {
    float *milliseconds; /* smoothed, so that they can be read */
    size_t count;
};

/* Takes in the frame that has just been drawn. */
void times_panel_update(struct times_panel *panel, const fv_stats *stats, float seconds);
void times_panel_lay_out(const struct times_panel *panel, struct ui *ui, const fv_stats *stats);
void times_panel_destroy(struct times_panel *panel);

#endif
