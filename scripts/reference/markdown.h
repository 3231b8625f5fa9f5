/* Writes Markdown to standard output, wrapped as the other docs are. */
#ifndef SCRIPTS_REFERENCE_MARKDOWN_H
#define SCRIPTS_REFERENCE_MARKDOWN_H

#include "base/str.h"

/* A paragraph or a list item that is being written. */
struct paragraph {
    struct arena *arena;
    const char *indent; /* of each line after the first */
    size_t column;
    size_t names;
};

void markdown_heading(const char *marks, const char *title);
void markdown_paragraph(struct arena *arena, const char *text);

/* Starts "- LABEL:", to which names are added until the item ends. */
struct paragraph markdown_item(struct arena *arena, const char *label);
void markdown_add_name(struct paragraph *item, const char *format, ...) PRINTF_LIKE(2, 3);
void markdown_end_item(struct paragraph *item);

#endif
