#include "cli/view/buffers_panel.h"

#include "cli/terminal.h"
#include "client/support/support.h"

#include <inttypes.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

enum {
    WORDS_PER_PAGE = 16
};

static const char *const CHANNELS[] = {"Colour", "Red", "Green", "Blue", "Alpha"};

static const struct range {
    const char *label;
    float black, white;
} RANGES[] = {
    {"0 to 1", 0, 1},          {"0 to 4", 0, 4},           {"0 to 16", 0, 16},
    {"0 to 255", 0, 255},      {"0 to 65535", 0, 65535},   {"-1 to 1", -1, 1},
    {"0 to 0.1", 0, 0.1f},     {"0.4 to 0.6", 0.4f, 0.6f}, {"0.99 to 1", 0.99f, 1},
    {"0.998 to 1", 0.998f, 1},
};

/* How buffer.fsh reads each kind of texture. */
static const struct shape_of_texture {
    GLenum target;
    const char *sampler;
    const char *fetch;
} SHAPES[] = {
    {GL_TEXTURE_2D, "sampler2D", "texel.xy, 0"},
    {GL_TEXTURE_1D, "sampler1D", "texel.x, 0"},
    {GL_TEXTURE_3D, "sampler3D", "texel, 0"},
    {GL_TEXTURE_2D_ARRAY, "sampler2DArray", "texel, 0"},
    {GL_TEXTURE_RECTANGLE, "sampler2DRect", "texel.xy"},
};

union word {
    float real;
    int32_t whole;
    uint32_t bits;
};

void buffers_panel_create(struct buffers_panel *panel, const struct window *window,
                          fv_renderer *renderer)
{
    *panel = (struct buffers_panel){.window = window, .renderer = renderer};
    const GladGLContext *gl = &window->gl;
    gl->CreateVertexArrays(1, &panel->vertex_array);

    /* Even texelFetch reads nothing from integers that would be filtered. */
    gl->CreateSamplers(1, &panel->sampler);
    gl->SamplerParameteri(panel->sampler, GL_TEXTURE_MIN_FILTER, GL_NEAREST);
    gl->SamplerParameteri(panel->sampler, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    gl->SamplerParameteri(panel->sampler, GL_TEXTURE_WRAP_S, GL_CLAMP_TO_EDGE);
    gl->SamplerParameteri(panel->sampler, GL_TEXTURE_WRAP_T, GL_CLAMP_TO_EDGE);
}

void buffers_panel_destroy(struct buffers_panel *panel)
{
    if (!panel->window)
        return;

    const GladGLContext *gl = &panel->window->gl;
    gl->DeleteProgram(panel->program);
    gl->DeleteVertexArrays(1, &panel->vertex_array);
    gl->DeleteSamplers(1, &panel->sampler);
    free(panel->program_macros);
}

static size_t count_names(const fv_pipeline *pipeline,
                          const char *(*name_at)(const fv_pipeline *, size_t))
{
    size_t count = 0;
    while (name_at(pipeline, count))
        count++;
    return count;
}

static const char *pass_name(const struct buffers_panel *panel, const fv_pipeline *pipeline)
{
    return panel->pass > 0 ? fv_pipeline_pass(pipeline, panel->pass - 1) : NULL;
}

void buffers_panel_update(struct buffers_panel *panel, bool is_wanted, bool has_new_pack)
{
    if (has_new_pack)
        panel->watch = NULL;
    if (panel->watch && (!is_wanted || panel->has_new_choice)) {
        fv_renderer_unwatch(panel->renderer, panel->watch);
        panel->watch = NULL;
    }
    panel->has_new_choice = false;
    if (panel->watch || !is_wanted)
        return;

    const fv_pipeline *pipeline = fv_renderer_pipeline(panel->renderer);
    if (!fv_pipeline_buffer(pipeline, panel->buffer))
        panel->buffer = 0;
    if (!pass_name(panel, pipeline))
        panel->pass = 0;

    const char *buffer = fv_pipeline_buffer(pipeline, panel->buffer);
    if (buffer)
        panel->watch = fv_renderer_watch(panel->renderer, buffer, pass_name(panel, pipeline));
}

static bool is_texture(const fv_watch *watch)
{
    return watch && watch->object && watch->target != GL_SHADER_STORAGE_BUFFER;
}

/* The layers of a texture, or the pages of a storage buffer. */
static size_t layer_count(const fv_watch *watch)
{
    return is_texture(watch)
               ? (size_t)watch->size[2]
               : (watch->bytes / sizeof(union word) + WORDS_PER_PAGE - 1) / WORDS_PER_PAGE;
}

static size_t shown_layer(const struct buffers_panel *panel)
{
    return panel->layer < layer_count(panel->watch) ? panel->layer : 0;
}

/* In pixels from the bottom left: as large as the window allows, and at its right. */
static struct box place_of_texture(const struct buffers_panel *panel)
{
    const float window_width = (float)panel->window->width;
    const float window_height = (float)panel->window->height;
    const int *size = panel->watch->size;
    const float zoom = fminf(window_width / (float)size[0], window_height / (float)size[1]);
    const float width = fmaxf(roundf((float)size[0] * zoom), UI_ROW);
    const float height = fmaxf(roundf((float)size[1] * zoom), UI_ROW);
    return (struct box){.x = window_width - width,
                        .y = floorf((window_height - height) / 2),
                        .width = width,
                        .height = height};
}

static void fit_program(struct buffers_panel *panel)
{
    const fv_watch *watch = panel->watch;
    const struct shape_of_texture *shape = SHAPES;
    for (size_t i = 0; i < COUNT_OF(SHAPES); i++)
        shape = SHAPES[i].target == watch->target ? &SHAPES[i] : shape;

    const char *prefix = watch->type == FV_FLOAT ? "" : watch->is_unsigned ? "u" : "i";
    char *macros = text_format("#define SAMPLER %s%s\n#define FETCH %s\n", prefix, shape->sampler,
                               shape->fetch);
    if (!panel->program_macros || strcmp(macros, panel->program_macros) != 0) {
        panel->window->gl.DeleteProgram(panel->program);
        panel->program = window_program(panel->window, "buffer.vsh", "buffer.fsh", macros);
    }
    free(panel->program_macros);
    panel->program_macros = macros;
}

void buffers_panel_draw(struct buffers_panel *panel)
{
    const fv_watch *watch = panel->watch;
    if (!is_texture(watch))
        return;
    fit_program(panel);
    if (!panel->program)
        return;

    const GladGLContext *gl = &panel->window->gl;
    const struct box place = place_of_texture(panel);
    gl->BindFramebuffer(GL_DRAW_FRAMEBUFFER, panel->window->framebuffer);
    gl->ClearBufferfv(GL_COLOR, 0, (GLfloat[]){0.03f, 0.035f, 0.05f, 1});
    gl->Viewport((GLint)place.x, (GLint)place.y, (GLsizei)place.width, (GLsizei)place.height);

    gl->UseProgram(panel->program);
    gl->Uniform2iv(0, 1, watch->size);
    gl->Uniform1i(1, (GLint)shown_layer(panel));
    gl->Uniform1i(2, watch->channels == 1 ? 0 : (GLint)panel->channel - 1);
    gl->Uniform2f(3, RANGES[panel->range].black, RANGES[panel->range].white);
    gl->BindTextureUnit(0, watch->object);
    gl->BindSampler(0, panel->sampler);
    gl->BindVertexArray(panel->vertex_array);
    gl->DrawArrays(GL_TRIANGLE_STRIP, 0, 4);
    gl->BindSampler(0, 0);
}

static bool choose(struct ui *ui, struct ui_choice choice, size_t *index)
{
    choice.index = *index;
    const bool changed = ui_choose(ui, &choice);
    if (changed)
        *index = choice.index;
    return changed;
}

static void print_code(struct ui *ui, char *line)
{
    text_line(&ui->painter, ui_row(ui, LINE_HEIGHT - 2), line,
              (struct text_style){.color = COLOR_TEXT, .typeface = TYPEFACE_CODE});
    free(line);
}

static void lay_out_words(const struct buffers_panel *panel, struct ui *ui)
{
    union word words[WORDS_PER_PAGE];
    const size_t start = shown_layer(panel) * sizeof words;
    const size_t left = panel->watch->bytes - start;
    const size_t size = left < sizeof words ? left : sizeof words;
    panel->window->gl.GetNamedBufferSubData(panel->watch->object, (GLintptr)start, (GLsizeiptr)size,
                                            words);

    for (size_t i = 0; i < size / sizeof *words; i++)
        print_code(ui, text_format("%8zu  %08" PRIx32 "  %g", start + i * sizeof *words,
                                   words[i].bits, words[i].real));
}

static void lay_out_texel(const struct buffers_panel *panel, struct ui *ui)
{
    const fv_watch *watch = panel->watch;
    const struct window *window = panel->window;
    const struct box place = place_of_texture(panel);
    const float x = ui->mouse[0] * window->scale + 0.5f;
    const float y = (float)window->height - ui->mouse[1] * window->scale - 0.5f;
    if (!box_holds(place, x, y))
        return;

    const int column = (int)((x - place.x) / place.width * (float)watch->size[0]);
    const int row = (int)((y - place.y) / place.height * (float)watch->size[1]);
    const bool is_real = watch->type == FV_FLOAT;
    const GLenum layout = watch->is_depth ? GL_DEPTH_COMPONENT
                          : is_real       ? GL_RGBA
                                          : GL_RGBA_INTEGER;
    const GLenum type = is_real ? GL_FLOAT : watch->is_unsigned ? GL_UNSIGNED_INT : GL_INT;
    union word words[4] = {0};
    window->gl.GetTextureSubImage(watch->object, 0, column, row, (GLint)shown_layer(panel), 1, 1, 1,
                                  layout, type, sizeof words, words);

    print_code(ui, text_format("at %d, %d", column, row));
    for (int i = 0; i < watch->channels; i++) {
        const double whole = watch->is_unsigned ? (double)words[i].bits : (double)words[i].whole;
        print_code(ui, is_real ? text_format("%c  %.7g", "rgba"[i], words[i].real)
                               : text_format("%c  %.0f", "rgba"[i], whole));
    }
}

static void lay_out_contents(struct buffers_panel *panel, struct ui *ui)
{
    const fv_watch *watch = panel->watch;
    const size_t layers = layer_count(watch);
    panel->layer = shown_layer(panel);
    if (layers > 1) {
        char *number = text_format("%zu", panel->layer);
        const char *label = is_texture(watch) ? "Layer" : "Page";
        choose(
            ui,
            (struct ui_choice){.label = label, .value = number, .count = layers, .is_slider = true},
            &panel->layer);
        free(number);
    }
    if (!is_texture(watch)) {
        print_code(ui, text_format("%" PRIu64 " bytes", watch->bytes));
        lay_out_words(panel, ui);
        return;
    }
    print_code(ui, text_format("%s, %d x %d", watch->format, watch->size[0], watch->size[1]));
    lay_out_texel(panel, ui);
}

void buffers_panel_lay_out(struct buffers_panel *panel, struct ui *ui)
{
    if (!panel->watch) {
        ui_paragraph(ui, "Waiting for a load that keeps every buffer.",
                     (struct text_style){.color = COLOR_FAINT});
        return;
    }

    const fv_pipeline *pipeline = fv_renderer_pipeline(panel->renderer);
    const char *pass = pass_name(panel, pipeline);
    const struct ui_choice buffers = {.label = "Buffer",
                                      .value = fv_pipeline_buffer(pipeline, panel->buffer),
                                      .count = count_names(pipeline, fv_pipeline_buffer)};
    const struct ui_choice passes = {.label = "After",
                                     .value = pass ? pass : "the whole frame",
                                     .count = count_names(pipeline, fv_pipeline_pass) + 1};
    const struct ui_choice channels = {
        .label = "Channel", .value = CHANNELS[panel->channel], .count = COUNT_OF(CHANNELS)};
    const struct ui_choice ranges = {
        .label = "Black to white", .value = RANGES[panel->range].label, .count = COUNT_OF(RANGES)};

    panel->has_new_choice |= choose(ui, buffers, &panel->buffer);
    panel->has_new_choice |= choose(ui, passes, &panel->pass);
    choose(ui, channels, &panel->channel);
    choose(ui, ranges, &panel->range);
    if (panel->watch->object)
        lay_out_contents(panel, ui);
}
