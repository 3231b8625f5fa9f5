#include "cli/view/canvas.h"

#include "cli/terminal.h"
#include "cli/view/program.h"
#include "client/support.h"

#include <math.h>
#include <stdlib.h>

#define FONT_POINTS 13.0f

/* An instance of canvas.vsh, in pixels. */
struct shape {
    struct box box;
    struct box clip;
    float glyph[2];
    float radius; /* negative for a glyph */
    uint32_t color;
    enum typeface typeface;
};

static void create_vertex_array(struct canvas *canvas)
{
    static const struct {
        GLint size;
        GLenum type;
        GLuint offset;
    } ATTRIBUTES[] = {
        {4, GL_FLOAT, offsetof(struct shape, box)},
        {4, GL_FLOAT, offsetof(struct shape, clip)},
        {3, GL_FLOAT, offsetof(struct shape, glyph)},
        {4, GL_UNSIGNED_BYTE, offsetof(struct shape, color)},
    };
    const GladGLContext *gl = &canvas->window->gl;
    gl->CreateBuffers(1, &canvas->buffer);
    gl->CreateVertexArrays(1, &canvas->vertex_array);

    const GLuint array = canvas->vertex_array;
    gl->VertexArrayVertexBuffer(array, 0, canvas->buffer, 0, sizeof(struct shape));
    gl->VertexArrayBindingDivisor(array, 0, 1);
    for (GLuint i = 0; i < LENGTH_OF(ATTRIBUTES); i++) {
        gl->EnableVertexArrayAttrib(array, i);
        gl->VertexArrayAttribBinding(array, i, 0);
        gl->VertexArrayAttribFormat(array, i, ATTRIBUTES[i].size, ATTRIBUTES[i].type, GL_TRUE,
                                    ATTRIBUTES[i].offset);
    }
}

bool canvas_create(struct canvas *canvas, const struct window *window)
{
    static const char *const FAMILIES[] = {
        [TYPEFACE_PLAIN] = "sans-serif",
        [TYPEFACE_CODE] = "monospace",
    };
    *canvas = (struct canvas){window};
    for (size_t i = 0; i < TYPEFACE_COUNT; i++) {
        canvas->fonts[i] = font_create(&window->gl, FAMILIES[i], FONT_POINTS * window->scale);
        if (!canvas->fonts[i]) {
            complain("the viewer finds no font; on Debian, fonts-dejavu-core brings one");
            return false;
        }
    }
    create_vertex_array(canvas);
    canvas->program = view_program_create(&window->gl, "canvas", "");
    return canvas->program != 0;
}

void canvas_destroy(struct canvas *canvas)
{
    if (!canvas->window)
        return;

    const GladGLContext *gl = &canvas->window->gl;
    gl->DeleteProgram(canvas->program);
    gl->DeleteVertexArrays(1, &canvas->vertex_array);
    gl->DeleteBuffers(1, &canvas->buffer);
    for (size_t i = 0; i < TYPEFACE_COUNT; i++)
        font_destroy(canvas->fonts[i]);
    free(canvas->shapes);
}

void canvas_clear(struct canvas *canvas)
{
    const struct window *window = canvas->window;
    canvas->whole = (struct box){0, 0, (float)window->width / window->scale,
                                 (float)window->height / window->scale};
    canvas->clip = canvas->whole;
    canvas->shape_count = 0;
}

static struct box in_pixels(const struct canvas *canvas, struct box box)
{
    const float scale = canvas->window->scale;
    return (struct box){roundf(box.x * scale), roundf(box.y * scale),
                        fmaxf(roundf(box.width * scale), 0), fmaxf(roundf(box.height * scale), 0)};
}

static void add_shape(struct canvas *canvas, struct shape shape)
{
    shape.clip = in_pixels(canvas, canvas->clip);
    if (shape.box.width == 0 || shape.box.y + shape.box.height < shape.clip.y ||
        shape.box.y > shape.clip.y + shape.clip.height)
        return;

    canvas->shapes = must(
        with_room(canvas->shapes, &canvas->shape_capacity, canvas->shape_count + 1, sizeof shape));
    canvas->shapes[canvas->shape_count++] = shape;
}

void canvas_fill(struct canvas *canvas, struct box box, float radius, uint32_t color)
{
    add_shape(canvas, (struct shape){in_pixels(canvas, box),
                                     .radius = radius * canvas->window->scale, .color = color});
}

void canvas_glyph(struct canvas *canvas, enum typeface typeface, uint32_t character, float x,
                  float baseline, uint32_t color)
{
    const struct glyph *glyph = font_glyph(canvas->fonts[typeface], character);
    const struct box pen = in_pixels(canvas, (struct box){x, baseline});
    add_shape(canvas, (struct shape){
                          .box = {pen.x + (float)glyph->left, pen.y + (float)glyph->top,
                                  (float)glyph->width, (float)glyph->height},
                          .glyph = {(float)glyph->x, (float)glyph->y},
                          .radius = -1,
                          .color = color,
                          .typeface = typeface,
                      });
}

float canvas_advance(const struct canvas *canvas, enum typeface typeface, uint32_t character)
{
    return font_glyph(canvas->fonts[typeface], character)->advance / canvas->window->scale;
}

/* A frame ends with blending, culling and the depth test off, and with no sampler bound. */
void canvas_draw(const struct canvas *canvas)
{
    const struct window *window = canvas->window;
    const GladGLContext *gl = &window->gl;
    const struct shape *shapes = canvas->shapes;

    gl->PushDebugGroup(GL_DEBUG_SOURCE_APPLICATION, 0, -1, "overlay");
    gl->NamedBufferData(canvas->buffer, (GLsizeiptr)(canvas->shape_count * sizeof *shapes), shapes,
                        GL_STREAM_DRAW);
    gl->BindFramebuffer(GL_DRAW_FRAMEBUFFER, window->framebuffer);
    gl->Viewport(0, 0, window->width, window->height);
    gl->BindVertexArray(canvas->vertex_array);
    gl->UseProgram(canvas->program);
    gl->Uniform2f(0, (float)window->width, (float)window->height);
    gl->Enable(GL_BLEND);
    gl->BlendFunc(GL_SRC_ALPHA, GL_ONE_MINUS_SRC_ALPHA);

    for (size_t first = 0, end = 0; first < canvas->shape_count; first = end) {
        while (end < canvas->shape_count && shapes[end].typeface == shapes[first].typeface)
            end++;
        gl->BindTextureUnit(0, font_texture(canvas->fonts[shapes[first].typeface]));
        gl->DrawArraysInstancedBaseInstance(GL_TRIANGLE_STRIP, 0, 4, (GLsizei)(end - first),
                                            (GLuint)first);
    }
    gl->Disable(GL_BLEND);
    gl->PopDebugGroup();
}

struct box box_inset(struct box box, float horizontal, float vertical)
{
    return (struct box){box.x + horizontal, box.y + vertical, box.width - 2 * horizontal,
                        box.height - 2 * vertical};
}

bool box_holds(struct box box, float x, float y)
{
    return x >= box.x && x < box.x + box.width && y >= box.y && y < box.y + box.height;
}
