/* Rectangles and glyphs over the picture, gathered and then drawn at once. Places are in points
 * from the top left, and colours are 0xRRGGBBAA. */
#ifndef CLI_VIEW_PAINTER_H
#define CLI_VIEW_PAINTER_H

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

struct painter {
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
bool painter_create(struct painter *painter, const struct window *window);
void painter_destroy(struct painter *painter);

void painter_clear(struct painter *painter);
void painter_fill(struct painter *painter, struct box box, float radius, uint32_t color);
void painter_glyph(struct painter *painter, enum typeface typeface, uint32_t character, float x,
                   float baseline, uint32_t color);
float painter_advance(const struct painter *painter, enum typeface typeface, uint32_t character);

/* Draws into the window's picture. */
void painter_draw(const struct painter *painter);

struct box box_inset(struct box box, float horizontal, float vertical);
bool box_holds(struct box box, float x, float y);

#endif
