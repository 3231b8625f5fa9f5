/* What the keys and the mouse do outside the panels. One table serves them and their help. */
#ifndef CLI_VIEW_CONTROLS_H
#define CLI_VIEW_CONTROLS_H

#include "cli/view/viewer.h"

void controls_answer(struct viewer *viewer, const struct event *event);

/* Moves the camera by the keys that are held. */
void controls_fly(struct viewer *viewer, float seconds);

void controls_lay_out_help(struct ui *ui);

#endif
