#include "scripts/reference/markdown.h"

#include <stdio.h>

enum {
    COLUMNS = 99 /* which leaves room for a comma */
};

static void add_word(struct paragraph *paragraph, struct str word)
{
    if (paragraph->column > 0 && paragraph->column + 1 + word.length > COLUMNS) {
        printf("\n%s", paragraph->indent);
        paragraph->column = strlen(paragraph->indent);
    } else if (paragraph->column > 0) {
        putchar(' ');
        paragraph->column++;
    }
    printf("%.*s", STR_ARG(word));
    paragraph->column += word.length;
}

static void add_text(struct paragraph *paragraph, const char *text)
{
    for (struct str rest = str_from(text), word; str_take_word(&rest, &word);)
        add_word(paragraph, word);
}

void markdown_heading(const char *marks, const char *title)
{
    printf("\n%s %s\n", marks, title);
}

void markdown_paragraph(struct arena *arena, const char *text)
{
    putchar('\n');
    add_text(&(struct paragraph){.arena = arena, .indent = ""}, text);
    putchar('\n');
}

struct paragraph markdown_item(struct arena *arena, const char *label)
{
    struct paragraph item = {.arena = arena, .indent = "  "};
    add_text(&item, str_format(arena, "- %s:", label));
    return item;
}

void markdown_add_name(struct paragraph *item, const char *format, ...)
{
    if (item->names++ > 0) {
        putchar(',');
        item->column++;
    }

    struct strbuf name = {.arena = item->arena};
    va_list arguments;
    va_start(arguments, format);
    strbuf_vprintf(&name, format, arguments);
    va_end(arguments);
    add_word(item, strbuf_text(&name));
}

void markdown_end_item(struct paragraph *item)
{
    if (item->names == 0)
        add_text(item, "none");
    putchar('\n');
}
