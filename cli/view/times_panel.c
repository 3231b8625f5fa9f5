#include "cli/view/times_panel.h"

#include "cli/terminal.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

#define SMOOTHING_SECONDS 0.3f
#define COLOR_BAR 0x2F5C8FFFu

void times_panel_update(struct times_panel *panel, const fv_stats *stats, float seconds)
{
    const size_t count = stats->pass_ms ? stats->pass_count : 0;
    float weight = 1 - expf(-seconds / SMOOTHING_SECONDS);
    if (count != panel->count) {
        free(panel->milliseconds);
        *panel = (struct times_panel){.milliseconds = must(calloc(count + 1, sizeof(float))),
                                      .count = count};
        weight = 1;
    }
    for (size_t i = 0; i < count; i++)
        panel->milliseconds[i] += (stats->pass_ms[i] - panel->milliseconds[i]) * weight;
}

static void lay_out_time(struct ui *ui, const char *name, float milliseconds, float share,
                         uint32_t color)
{
    const struct box row = ui_row(ui, LINE_HEIGHT);
    painter_fill(
        &ui->painter,
        (struct box){.x = row.x, .y = row.y, .width = row.width * share, .height = row.height}, 3,
        COLOR_BAR);

    char *time = text_format("%.2f ms", milliseconds);
    text_line(&ui->painter, box_inset(row, 4, 0), name, (struct text_style){.color = color});
    text_line(&ui->painter, box_inset(row, 4, 0), time,
              (struct text_style){.color = color, .to_the_right = true});
    free(time);
}

void times_panel_lay_out(const struct times_panel *panel, struct ui *ui, const fv_stats *stats)
{
    if (panel->count == 0 || panel->count != stats->pass_count) {
        ui_paragraph(ui, "No frame has been timed yet.", (struct text_style){.color = COLOR_FAINT});
        return;
    }

    float total = 0;
    float longest = 0.001f;
    for (size_t i = 0; i < panel->count; i++) {
        total += panel->milliseconds[i];
        longest = fmaxf(longest, panel->milliseconds[i]);
    }
    lay_out_time(ui, "All passes", total, 0, COLOR_CHANGED);
    for (size_t i = 0; i < panel->count; i++)
        lay_out_time(ui, stats->passes_run[i], panel->milliseconds[i],
                     panel->milliseconds[i] / longest, COLOR_TEXT);
}

void times_panel_destroy(struct times_panel *panel)
{
    free(panel->milliseconds);
}
