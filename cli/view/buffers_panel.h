/* Any buffer after any pass, shown in place of the picture. It needs an unoptimised load. */
#ifndef CLI_VIEW_BUFFERS_PANEL_H
#define CLI_VIEW_BUFFERS_PANEL_H

#include "cli/view/ui.h"

struct buffers_panel {
    const struct window *window;
    fv_renderer *renderer;
    const fv_watch *watch;
    bool has_new_choice;

    size_t buffer;
    size_t pass; /* from 1; 0 for the end of the frame */
    size_t channel;
    size_t range;
    size_t layer;

    GLuint program;
    char *program_macros;
    GLuint vertex_array;
    GLuint sampler;
};

void buffers_panel_create(struct buffers_panel *panel, const struct window *window,
                          fv_renderer *renderer);
void buffers_panel_destroy(struct buffers_panel *panel);

/* Call it before each frame. A pack that is new has taken the old one's watch with it. */
void buffers_panel_update(struct buffers_panel *panel, bool is_wanted, bool has_new_pack);

/* Covers the window's picture with the buffer, if one is watched. */
void buffers_panel_draw(struct buffers_panel *panel);
void buffers_panel_lay_out(struct buffers_panel *panel, struct ui *ui);

#endif
