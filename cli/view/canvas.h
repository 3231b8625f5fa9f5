/* Rectangles and glyphs over the picture, gathered and then drawn at once. Places are in points
 * from the top left, and colours are 0xRRGGBBAA. */
#ifndef CLI_VIEW_CANVAS_H
#define CLI_VIEW_CANVAS_H

#include "cli/view/font.h"
#include "cli/view/window.h"

enum typeface {
    TYPEFACE_PLAIN,
    TYPEFACE_CODE,
    TYPEFACE_COUNT,
};

struct box {
    float x, y, width, height;
};

struct canvas {
    const struct window *window;
    struct font *fonts[TYPEFACE_COUNT];
    GLuint program, vertex_array, buffer;

    struct box whole;
    struct box clip; /* what lies outside it is not drawn; set it freely */
    struct shape *shapes;
    size_t shape_count;
    size_t shape_capacity;
};

/* Returns false after saying why. Either way, destroy it. */
bool canvas_create(struct canvas *canvas, const struct window *window);
void canvas_destroy(struct canvas *canvas);

void canvas_clear(struct canvas *canvas);
void canvas_fill(struct canvas *canvas, struct box box, float radius, uint32_t color);
void canvas_glyph(struct canvas *canvas, enum typeface typeface, uint32_t character, float x,
                  float baseline, uint32_t color);
float canvas_advance(const struct canvas *canvas, enum typeface typeface, uint32_t character);

/* Draws into the window's picture. */
void canvas_draw(const struct canvas *canvas);

struct box box_inset(struct box box, float horizontal, float vertical);
bool box_holds(struct box box, float x, float y);

#endif
