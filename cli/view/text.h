/* UTF-8 on the painter. In the plain typeface, the game's § codes set the colour and the weight. */
#ifndef CLI_VIEW_TEXT_H
#define CLI_VIEW_TEXT_H

#include "cli/view/painter.h"

#define LINE_HEIGHT 18.0f

struct text_style {
    uint32_t color;
    enum typeface typeface;
    bool to_the_right;
};

/* Of the first line. */
float text_width(const struct painter *painter, const char *text, enum typeface typeface);

/* The first line, halfway down the box. An ellipsis stands for what does not fit. */
void text_line(struct painter *painter, struct box box, const char *text, struct text_style style);

/* All of it, from the top of the box, broken between words where it can be. A line end in the
 * text also ends its § codes. */
void text_paragraph(struct painter *painter, struct box box, const char *text,
                    struct text_style style);
float text_height(const struct painter *painter, float width, const char *text,
                  enum typeface typeface);

#endif
