/* A pack on disk, with the values chosen for its options. Needs no GL. */
#ifndef FOVEA_PACK_H
#define FOVEA_PACK_H

#include <fovea/diagnostics.h>

/* Use a pack from one thread at a time. A pipeline keeps what it needs of the pack that it was
 * built from, so the pack may be changed or closed afterwards. */
typedef struct fv_pack fv_pack;

typedef struct fv_pack_desc {
    const char *path;         /* a folder or a zip */
    const char *options_file; /* a <pack>.txt as Iris and OptiFine save it; applied first */
    const char *profile;      /* applied after the options file */
    const char *language;     /* for labels, as in lang/; the default is "en_us" */
    /* Which of a Canvas pack's pipelines: "space:pipelines/name.json", "space:name" or "name". The
     * default is the one with the shortest name. */
    const char *pipeline;
    FV_RESERVED(11);
} fv_pack_desc;

/* Returns NULL, with an error in `diagnostics`, if the pack cannot be read. */
FV_API fv_pack *fv_pack_open(const fv_pack_desc *desc, fv_diagnostics *diagnostics);
FV_API void fv_pack_close(fv_pack *pack);

/* Opens the same pack again, as its files are now, with the option values that `pack` has. */
FV_API fv_pack *fv_pack_reopen(const fv_pack *pack, fv_diagnostics *diagnostics);

/* The ids of a Canvas pack's pipelines; NULL past the end. An Iris pack has none. */
FV_API const char *fv_pack_pipeline(const fv_pack *pack, size_t index);

/* Lists one dimension id for each of the pack's sets of programs. NULL past the end. */
FV_API const char *fv_pack_dimension(const fv_pack *pack, size_t index);

/* Switches take "true" or "false". For an unknown name or value these change nothing, add an
 * error and return false. Load the pack again for a change to take effect. */
FV_API bool fv_pack_set_option(fv_pack *pack, const char *name, const char *value,
                               fv_diagnostics *diagnostics);
FV_API bool fv_pack_set_profile(fv_pack *pack, const char *name, fv_diagnostics *diagnostics);

#endif
