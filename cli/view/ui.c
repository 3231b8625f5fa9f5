#include "cli/view/ui.h"

#include "cli/terminal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define GAP 4.0f
#define PADDING 8.0f
#define TITLE_HEIGHT 34.0f
#define TOOLTIP_WIDTH 380.0f
#define NARROWEST_TOOLTIP 200.0f
#define KNOB_WIDTH 6.0f

static float clamp(float value, float least, float most)
{
    return fmaxf(fminf(value, most), least);
}

static bool is_under_mouse(const struct ui *ui, struct box box)
{
    return box_holds(box, ui->mouse[0], ui->mouse[1]) &&
           box_holds(ui->painter.clip, ui->mouse[0], ui->mouse[1]);
}

static bool take_if(struct ui *ui, bool wanted)
{
    if (wanted)
        ui->event.kind = EVENT_NONE;
    return wanted;
}

void ui_begin(struct ui *ui, struct event event)
{
    painter_clear(&ui->painter);
    ui->event = event;
    if (event.kind == EVENT_RELEASE)
        ui->drag = DRAG_NONE;
    if (event.kind == EVENT_MOVE) {
        ui->mouse[0] = event.x;
        ui->mouse[1] = event.y;
        ui->shows_tooltip = false;
    }
}

bool ui_take_key(struct ui *ui, int key)
{
    return take_if(ui, ui->event.kind == EVENT_KEY && ui->event.code == key);
}

bool ui_take_click(struct ui *ui, struct box box)
{
    return take_if(ui, ui->event.kind == EVENT_PRESS && is_under_mouse(ui, box));
}

/* In a panel without widgets, the arrows scroll. */
static void answer_navigation(struct ui *ui)
{
    const int tab = ui->event.modifiers & GLFW_MOD_SHIFT ? -1 : 1;
    const int step = ui_take_key(ui, GLFW_KEY_DOWN)  ? 1
                     : ui_take_key(ui, GLFW_KEY_UP)  ? -1
                     : ui_take_key(ui, GLFW_KEY_TAB) ? tab
                                                     : 0;
    if (step && ui->widget_count > 0) {
        ui->place.focus = (ui->place.focus + step + ui->widget_count) % ui->widget_count;
        ui->shows_tooltip = ui->reveals_focus = true;
    } else {
        ui->place.scroll += (float)step * UI_ROW;
    }

    if (ui_take_key(ui, GLFW_KEY_PAGE_DOWN))
        ui->place.scroll += ui->body.height;
    if (ui_take_key(ui, GLFW_KEY_PAGE_UP))
        ui->place.scroll -= ui->body.height;
    if (take_if(ui, ui->event.kind == EVENT_SCROLL))
        ui->place.scroll -= ui->event.y * 2 * UI_ROW;
}

static void lay_out_scroll_bar(struct ui *ui)
{
    const struct box body = ui->body;
    const float hidden = ui->content_height - body.height;
    if (hidden < 1) {
        ui->place.scroll = 0;
        return;
    }

    const struct box track = {
        .x = body.x + body.width, .y = body.y, .width = UI_MARGIN, .height = body.height};
    const float length = fmaxf(body.height * body.height / ui->content_height, UI_ROW);
    const float travel = fmaxf(track.height - length, 1);
    if (ui_take_click(ui, track))
        ui->drag = DRAG_SCROLL_BAR;
    if (ui->drag == DRAG_SCROLL_BAR)
        ui->place.scroll = (ui->mouse[1] - track.y - length / 2) / travel * hidden;
    ui->place.scroll = clamp(ui->place.scroll, 0, hidden);

    const float y = track.y + ui->place.scroll / hidden * travel;
    painter_fill(&ui->painter, (struct box){.x = track.x + 3, .y = y, .width = 4, .height = length},
                 2, COLOR_FAINT);
}

void ui_begin_panel(struct ui *ui, struct box room, const char *title)
{
    room.height = fminf(room.height, TITLE_HEIGHT + ui->content_height + UI_MARGIN);
    ui->panel = room;
    ui->body = (struct box){.x = room.x + UI_MARGIN,
                            .y = room.y + TITLE_HEIGHT,
                            .width = room.width - 2 * UI_MARGIN,
                            .height = fmaxf(room.height - TITLE_HEIGHT - UI_MARGIN, 0)};
    painter_fill(&ui->painter, room, UI_RADIUS, COLOR_PANEL);
    text_line(
        &ui->painter,
        (struct box){.x = ui->body.x, .y = room.y, .width = ui->body.width, .height = TITLE_HEIGHT},
        title, (struct text_style){.color = COLOR_ACCENT});

    answer_navigation(ui);
    lay_out_scroll_bar(ui);
    ui->painter.clip = ui->body;
    ui->columns = 1;
    ui->column = ui->next_widget = 0;
    ui->next_y = ui->body.y - ui->place.scroll;
    ui->tooltip = NULL;
}

/* Packs write their tooltips for a screen that starts a line with each sentence. */
static char *by_sentence(const char *text)
{
    char *lines = text_format("%s", text);
    for (char *stop = lines; (stop = strstr(stop, ". "));)
        *++stop = '\n';
    return lines;
}

/* Beside the panel if there is room, and otherwise over it, clear of its widget. */
static void lay_out_tooltip(struct ui *ui)
{
    const struct box whole = ui->painter.whole;
    const float beside = ui->panel.x + ui->panel.width + GAP;
    struct box box = {.x = beside,
                      .y = ui->focused.y,
                      .width = fminf(whole.width - beside - UI_MARGIN, TOOLTIP_WIDTH)};
    const bool is_over = box.width < NARROWEST_TOOLTIP;
    if (is_over)
        box = (struct box){
            .x = ui->body.x, .y = ui->focused.y + UI_ROW + GAP, .width = ui->body.width};

    char *text = by_sentence(ui->tooltip);
    box.height =
        text_height(&ui->painter, box.width - 2 * PADDING, text, TYPEFACE_PLAIN) + 2 * PADDING;
    const float lowest = whole.height - UI_MARGIN - box.height;
    if (box.y > lowest)
        box.y = fmaxf(is_over ? ui->focused.y - GAP - box.height : lowest, 0);

    painter_fill(&ui->painter, box, UI_RADIUS, COLOR_FOCUS);
    painter_fill(&ui->painter, box_inset(box, 1, 1), UI_RADIUS - 1, COLOR_PANEL | 0xFF);
    text_paragraph(&ui->painter, box_inset(box, PADDING, PADDING), text,
                   (struct text_style){.color = COLOR_TEXT});
    free(text);
}

void ui_end_panel(struct ui *ui)
{
    ui_set_columns(ui, 1);
    ui->content_height = ui->next_y - GAP + ui->place.scroll - ui->body.y;
    ui->widget_count = ui->next_widget;
    ui->painter.clip = ui->painter.whole;

    const struct box focused = ui->focused;
    const float shown = clamp(focused.y, ui->body.y, ui->body.y + ui->body.height - UI_ROW);
    if (ui->reveals_focus)
        ui->place.scroll += focused.y - shown;
    ui->reveals_focus = false;

    if (ui->shows_tooltip && ui->tooltip && *ui->tooltip && fabsf(focused.y - shown) < UI_ROW)
        lay_out_tooltip(ui);
    ui_take_click(ui, ui->panel);
}

void ui_set_columns(struct ui *ui, int columns)
{
    if (ui->column > 0)
        ui->next_y += UI_ROW + GAP;
    ui->column = 0;
    ui->columns = columns;
}

struct box ui_cell(struct ui *ui)
{
    const float pitch = (ui->body.width + GAP) / (float)ui->columns;
    const struct box cell = {.x = ui->body.x + (float)ui->column * pitch,
                             .y = ui->next_y,
                             .width = pitch - GAP,
                             .height = UI_ROW};
    if (++ui->column == ui->columns)
        ui_set_columns(ui, ui->columns);
    return cell;
}

struct box ui_row(struct ui *ui, float height)
{
    ui_set_columns(ui, ui->columns);
    const struct box row = {
        .x = ui->body.x, .y = ui->next_y, .width = ui->body.width, .height = height};
    ui->next_y += height + GAP;
    return row;
}

void ui_paragraph(struct ui *ui, const char *text, struct text_style style)
{
    const float height = text_height(&ui->painter, ui->body.width, text, style.typeface);
    text_paragraph(&ui->painter, ui_row(ui, height), text, style);
}

/* Draws the widget's ground. Returns whether it has the focus, which follows the mouse. */
static bool begin_widget(struct ui *ui, struct box box, const char *tooltip)
{
    const int number = ui->next_widget++;
    const bool pointed = ui->event.kind == EVENT_MOVE || ui->event.kind == EVENT_PRESS;
    if (pointed && ui->drag == DRAG_NONE && is_under_mouse(ui, box)) {
        ui->place.focus = number;
        ui->shows_tooltip = true;
    }

    const bool focused = ui->place.focus == number;
    painter_fill(&ui->painter, box, UI_RADIUS, focused ? COLOR_FOCUS : COLOR_WIDGET);
    if (focused) {
        ui->focused = box;
        ui->tooltip = tooltip;
    }
    return focused;
}

/* If both do not fit, the value keeps at least half of the room. */
static void label_widget(struct ui *ui, struct box box, const char *label, const char *value,
                         uint32_t value_color)
{
    box = box_inset(box, PADDING, 0);
    const float beside_label =
        box.width - text_width(&ui->painter, label, TYPEFACE_PLAIN) - PADDING;
    const float width =
        fminf(text_width(&ui->painter, value, TYPEFACE_PLAIN), fmaxf(beside_label, box.width / 2));

    text_line(&ui->painter,
              (struct box){
                  .x = box.x + box.width - width, .y = box.y, .width = width, .height = box.height},
              value, (struct text_style){.color = value_color, .to_the_right = true});
    box.width -= width + PADDING;
    text_line(&ui->painter, box, label, (struct text_style){.color = COLOR_TEXT});
}

static bool take_enter(struct ui *ui)
{
    return !ui->event.repeated &&
           (ui_take_key(ui, GLFW_KEY_ENTER) || ui_take_key(ui, GLFW_KEY_KP_ENTER));
}

bool ui_button(struct ui *ui, const char *label, const char *mark, const char *tooltip)
{
    const struct box box = ui_cell(ui);
    const bool focused = begin_widget(ui, box, tooltip);
    label_widget(ui, box, label, mark, COLOR_FAINT);
    return focused && (ui_take_click(ui, box) || take_enter(ui));
}

static size_t index_under_mouse(const struct ui *ui, struct box box, size_t last)
{
    const struct box track = box_inset(box, PADDING, 0);
    return (size_t)lroundf(clamp((ui->mouse[0] - track.x) / track.width, 0, 1) * (float)last);
}

/* A slider stops at its ends, and the others go round. */
static size_t chosen_index(struct ui *ui, struct box box, const struct ui_choice *choice)
{
    const size_t last = choice->count - 1;
    if (choice->is_slider && ui_take_click(ui, box))
        ui->drag = DRAG_SLIDER;
    if (choice->is_slider && ui->drag == DRAG_SLIDER)
        return index_under_mouse(ui, box, last);
    if (ui_take_key(ui, GLFW_KEY_DELETE))
        return choice->usual;

    const bool backwards = ui->event.code == GLFW_MOUSE_BUTTON_RIGHT;
    if (ui_take_key(ui, GLFW_KEY_LEFT) || (backwards && ui_take_click(ui, box)))
        return choice->index > 0 ? choice->index - 1 : choice->is_slider ? 0 : last;
    if (ui_take_key(ui, GLFW_KEY_RIGHT) || ui_take_click(ui, box) || take_enter(ui))
        return choice->index < last ? choice->index + 1 : choice->is_slider ? last : 0;
    return choice->index;
}

static void draw_slider(struct ui *ui, struct box box, const struct ui_choice *choice)
{
    struct box track = {.x = box.x + PADDING,
                        .y = box.y + box.height - 4,
                        .width = box.width - 2 * PADDING,
                        .height = 2};
    painter_fill(&ui->painter, track, 1, COLOR_PANEL);
    track.width *= (float)choice->index / (float)(choice->count - 1);
    painter_fill(&ui->painter, track, 1, COLOR_ACCENT);

    const struct box knob = {.x = track.x + track.width - KNOB_WIDTH / 2,
                             .y = track.y - 2,
                             .width = KNOB_WIDTH,
                             .height = KNOB_WIDTH};
    painter_fill(&ui->painter, knob, KNOB_WIDTH / 2, COLOR_TEXT);
}

bool ui_choose(struct ui *ui, struct ui_choice *choice)
{
    const struct box box = ui_cell(ui);
    const bool focused = begin_widget(ui, box, choice->tooltip);
    if (choice->is_slider && choice->count > 1 && choice->index < choice->count)
        draw_slider(ui, box, choice);
    label_widget(ui, box, choice->label, choice->value,
                 choice->is_changed ? COLOR_CHANGED : COLOR_FAINT);
    if (!focused || choice->count == 0)
        return false;

    const size_t before = choice->index;
    choice->index = chosen_index(ui, box, choice);
    return choice->index != before && choice->index < choice->count;
}
