#include "base/vec.h"
#include "scripts/reference/markdown.h"
#include "scripts/reference/pages.h"

#include <fovea/codes.h>
#include <stdio.h>
#include <stdlib.h>

static const char *const SECTIONS[] = {
    [FV_NOTE] = "Notes",
    [FV_WARNING] = "Warnings",
    [FV_ERROR] = "Errors",
};

static int compare_kinds(const void *first, const void *second)
{
    const fv_diagnostic_kind *a = *(const fv_diagnostic_kind *const *)first;
    const fv_diagnostic_kind *b = *(const fv_diagnostic_kind *const *)second;
    if (a->severity != b->severity)
        return a->severity > b->severity ? -1 : 1;
    return strcmp(a->code, b->code);
}

void write_diagnostics(struct arena *arena)
{
    VEC(const fv_diagnostic_kind *) kinds = {0};
    for (size_t i = 0; fv_diagnostic_kind_at(i); i++)
        VEC_PUSH(arena, &kinds, fv_diagnostic_kind_at(i));
    if (kinds.items)
        qsort(kinds.items, kinds.count, sizeof *kinds.items, compare_kinds);

    puts("# Diagnostics\n\n<!-- `make docs` writes this page from the problems.def files. -->");
    markdown_paragraph(arena,
                       "Every message ends in one of these codes, which are stable. An error keeps "
                       "the pack from loading. A warning is most likely a mistake, and a note is "
                       "only worth knowing. Many of those come only from `fovea check`, or with "
                       "`fv_pipeline_desc.lint`. [Checking a pack](check.md) says how to "
                       "silence a code, or make it an error.");

    for (size_t i = 0; i < kinds.count; i++) {
        const fv_diagnostic_kind *kind = kinds.items[i];
        if (i == 0 || kind->severity != kinds.items[i - 1]->severity)
            markdown_heading("##", SECTIONS[kind->severity]);
        markdown_heading("###", kind->code);
        markdown_paragraph(arena, kind->explanation);
    }
}
