/* What a pack format has to provide. Past this, all formats are the same options and frame plan. */
#ifndef PACKPARSER_FRONT_END_FRONT_END_H
#define PACKPARSER_FRONT_END_FRONT_END_H

#include "packparser/front_end/pack.h"
#include "packparser/iris/table/table.h"

struct build_request {
    struct arena *arena; /* for the result, which must not point into the pack */
    fv_pack *pack;
    const fv_pipeline_desc *desc;
    const struct driver *driver;
    const struct translator *translator; /* or NULL */
    fv_diagnostics *diagnostics;
};

struct built_frame {
    /* Every format fills in the dimension, the folder, the uniforms, the ids and the options. */
    const struct program_table *table;
    struct plan *plan; /* not yet finished; NULL after reporting errors */
};

struct front_end {
    const char *root; /* the folder that a pack's files are in */

    /* Whether such a folder is a pack of this format. NULL if any is. */
    bool (*recognises)(const struct pack_files *files);

    /* Given the pack's files, fills in its pipelines, dimensions, options and menu. */
    void (*open)(fv_pack *pack, const fv_pack_desc *desc, struct arena *scratch,
                 struct reporter *reporter);

    struct built_frame (*build)(const struct build_request *request);
};

extern const struct front_end CANVAS_FRONT_END;
extern const struct front_end IRIS_FRONT_END;

/* Never NULL: what is no pack at all is left to the usual format, whose error says so. */
const struct front_end *front_end_for(struct arena *scratch, const char *path);

#endif
