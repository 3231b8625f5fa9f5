/* Immediate-mode widgets for the mouse and the keyboard. A pass lays everything out and answers at
 * most one event, so there is a pass for each event, and one more whose shapes are drawn. */
#ifndef CLI_VIEW_UI_H
#define CLI_VIEW_UI_H

#include "cli/view/text.h"

#define UI_MARGIN 10.0f
#define UI_ROW 26.0f
#define UI_RADIUS 5.0f

#define COLOR_PANEL 0x14171EEEu
#define COLOR_WIDGET 0x2A303CFFu
#define COLOR_FOCUS 0x414C61FFu
#define COLOR_ACCENT 0x5AA9FFFFu
#define COLOR_TEXT 0xE8EBF0FFu
#define COLOR_FAINT 0x9AA4B5FFu
#define COLOR_CHANGED 0xFFCC66FFu
#define COLOR_ERROR 0xFF7B72FFu

/* Where the user is in a panel. Widgets are numbered in the order in which they are laid out. */
struct ui_place {
    int focus;
    float scroll;
};

struct ui {
    struct painter painter;
    struct event event; /* becomes EVENT_NONE once something has answered it */
    float mouse[2];

    struct ui_place place;
    bool shows_tooltip; /* the focus was moved on purpose, and the mouse has not left it */
    bool reveals_focus; /* a key has moved it, perhaps out of sight */
    enum {
        DRAG_NONE,
        DRAG_SLIDER,
        DRAG_SCROLL_BAR
    } drag;

    /* Of the panel. The last two hold over from the pass before until it ends. */
    struct box panel, body;
    int columns, column;
    int next_widget;
    float next_y;
    const char *tooltip;
    struct box focused;
    int widget_count;
    float content_height;
};

/* One of `count` values. Whatever the user does to it changes `index`. */
struct ui_choice {
    const char *label;
    const char *value;
    const char *tooltip; /* or NULL */
    size_t count;
    size_t index; /* `count` if the present value is none of them */
    size_t usual; /* what Delete goes back to */
    bool is_slider;
    bool is_changed;
};

void ui_begin(struct ui *ui, struct event event);

/* These answer the event if it is theirs. */
bool ui_take_key(struct ui *ui, int key);
bool ui_take_click(struct ui *ui, struct box box);

/* A panel grows with its content up to the size of `room`, and then scrolls. */
void ui_begin_panel(struct ui *ui, struct box room, const char *title);
void ui_end_panel(struct ui *ui);

/* Widgets fill the columns row by row. Setting them starts a new row, and so does ui_row. */
void ui_set_columns(struct ui *ui, int columns);
struct box ui_cell(struct ui *ui);
struct box ui_row(struct ui *ui, float height);

void ui_paragraph(struct ui *ui, const char *text, struct text_style style);

/* These return true if the user has used them. */
bool ui_button(struct ui *ui, const char *label, const char *mark, const char *tooltip);
bool ui_choose(struct ui *ui, struct ui_choice *choice);

#endif
