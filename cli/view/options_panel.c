#include "cli/view/options_panel.h"

#include "cli/terminal.h"
#include "client/support/support.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define COLUMN_WIDTH 280.0f
#define NARROWEST_COLUMN 190.0f

static const fv_page *linked_page(const fv_page *page, const char *name)
{
    for (size_t i = 0; i < page->item_count; i++) {
        const fv_item *item = page->items[i];
        if (item->kind == FV_ITEM_PAGE && strcmp(item->page->name, name) == 0)
            return item->page;
    }
    return NULL;
}

static void go_back(struct options_panel *panel, struct ui *ui)
{
    const struct opened_page *left = &panel->trail[--panel->depth];
    ui->place = left->place_before;
    ui->shows_tooltip = false;
    free(left->name);
}

static void go_to(struct options_panel *panel, struct ui *ui, const fv_page *page)
{
    panel->trail =
        must(with_room(panel->trail, &panel->capacity, panel->depth + 1, sizeof *panel->trail));
    panel->trail[panel->depth++] =
        (struct opened_page){.name = text_format("%s", page->name), .place_before = ui->place};
    ui->place = (struct ui_place){0};
    ui->shows_tooltip = false;
}

/* An edit may have taken the page away, and then the one that led to it shows. */
static const fv_page *present_page(struct options_panel *panel, struct ui *ui, const fv_pack *pack)
{
    const fv_page *page = fv_pack_main_page(pack);
    for (size_t i = 0; i < panel->depth; i++) {
        const fv_page *next = linked_page(page, panel->trail[i].name);
        while (!next && panel->depth > i)
            go_back(panel, ui);
        page = next ? next : page;
    }
    return page;
}

static size_t index_of(const fv_option *option, const char *value)
{
    size_t index = 0;
    while (index < option->value_count && strcmp(option->values[index], value) != 0)
        index++;
    return index;
}

static const char *value_label(const fv_option *option, size_t index)
{
    const char *label = index < option->value_count ? option->value_labels[index] : option->value;
    if (option->is_switch && strcmp(label, option->value) == 0)
        return strcmp(label, "true") == 0 ? "On" : "Off";
    return label;
}

static void lay_out_option(struct ui *ui, struct live_pack *live, const fv_option *option)
{
    const size_t index = index_of(option, option->value);
    struct ui_choice choice = {
        .label = option->label,
        .value = value_label(option, index),
        .tooltip = *option->tooltip ? option->tooltip : option->name,
        .count = option->value_count,
        .index = index,
        .usual = index_of(option, option->default_value),
        .is_slider = option->is_slider,
        .is_changed = strcmp(option->value, option->default_value) != 0,
    };
    if (ui_choose(ui, &choice) &&
        fv_pack_set_option(live->pack, option->name, option->values[choice.index],
                           live->diagnostics))
        live_pack_options_changed(live);
}

static void lay_out_profiles(struct ui *ui, struct live_pack *live)
{
    const fv_profile *current = fv_pack_current_profile(live->pack);
    struct ui_choice choice = {.label = "Profile", .value = current ? current->label : "Custom"};
    for (const fv_profile *profile; (profile = fv_pack_profile(live->pack, choice.count));) {
        if (profile == current || choice.count == 0)
            choice.tooltip = profile->tooltip;
        choice.index = profile == current ? choice.count : choice.index;
        choice.count++;
    }
    choice.index = choice.usual = current ? choice.index : choice.count;

    if (ui_choose(ui, &choice) &&
        fv_pack_set_profile(live->pack, fv_pack_profile(live->pack, choice.index)->name,
                            live->diagnostics))
        live_pack_options_changed(live);
}

/* Returns the page that the user asks for, or NULL. */
static const fv_page *lay_out_items(struct ui *ui, struct live_pack *live, const fv_page *page,
                                    bool keeps_gaps)
{
    const fv_page *opened = NULL;
    for (size_t i = 0; i < page->item_count; i++) {
        const fv_item *item = page->items[i];
        if (item->kind == FV_ITEM_OPTION)
            lay_out_option(ui, live, item->option);
        else if (item->kind == FV_ITEM_PROFILES)
            lay_out_profiles(ui, live);
        else if (item->kind == FV_ITEM_PAGE &&
                 ui_button(ui, item->page->label, "›", item->page->tooltip))
            opened = item->page;
        else if (item->kind == FV_ITEM_GAP && keeps_gaps)
            ui_cell(ui);
    }
    return opened;
}

/* Returns whether the user wants the page before. */
static bool lay_out_footer(const struct options_panel *panel, struct ui *ui, struct live_pack *live)
{
    ui_row(ui, 2);
    ui_set_columns(ui, 2);
    const bool back = panel->depth > 0 && ui_button(ui, "‹ Back", "Esc", NULL);
    if (panel->depth == 0 &&
        ui_button(ui, "Reset all", "", "Gives every option the value that the pack comes with.")) {
        fv_pack_reset_options(live->pack);
        live_pack_options_changed(live);
    }
    if (live->save_error)
        ui_paragraph(ui, live->save_error, (struct text_style){.color = COLOR_ERROR});
    return back;
}

void options_panel_lay_out(struct options_panel *panel, struct ui *ui, struct box room,
                           struct live_pack *live)
{
    const fv_page *page = present_page(panel, ui, live->pack);
    const int columns = (int)fmaxf(fminf((float)page->columns, room.width / NARROWEST_COLUMN), 1);
    room.width = fminf(room.width, fmaxf((float)columns, 1.5f) * COLUMN_WIDTH);

    ui_begin_panel(ui, room, panel->depth > 0 ? page->label : live->name);
    if (!fv_pack_option(live->pack, 0))
        ui_paragraph(ui, "This pack has no options.", (struct text_style){.color = COLOR_FAINT});
    ui_set_columns(ui, columns);
    const fv_page *opened = lay_out_items(ui, live, page, columns == page->columns);
    const bool back = fv_pack_option(live->pack, 0) && lay_out_footer(panel, ui, live);
    ui_end_panel(ui);

    if (opened)
        go_to(panel, ui, opened);
    else if (panel->depth > 0 && (back || ui_take_key(ui, GLFW_KEY_BACKSPACE) ||
                                  (!ui->event.repeated && ui_take_key(ui, GLFW_KEY_ESCAPE))))
        go_back(panel, ui);
}

void options_panel_destroy(struct options_panel *panel)
{
    for (size_t i = 0; i < panel->depth; i++)
        free(panel->trail[i].name);
    free(panel->trail);
}
