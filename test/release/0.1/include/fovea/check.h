/* Finding every mistake in a pack, for tools. Needs no GL: the caller brings a GLSL compiler. */
#ifndef FOVEA_CHECK_H
#define FOVEA_CHECK_H

#include <fovea/inspect.h>

/* Compiles the stages, and links them if they all compile. It may be given one stage of a program
 * alone. `logs[i]` gets the errors of stage i and `logs[count]` those of linking, in glslang's
 * form and in memory from malloc; where there are none it stays NULL. Threads call it at once. */
typedef void (*fv_compiler)(void *user, const fv_stage *const *stages, size_t count, char **logs);

/* One thread calls it at a time. */
typedef void (*fv_progress)(void *user, size_t done, size_t total);

typedef struct fv_check_desc {
    const fv_pipeline_desc *pipeline; /* without a dimension, every dimension is checked */
    fv_compiler compiler;             /* NULL leaves types and names unchecked */
    fv_progress progress;             /* may be NULL */
    void *user;                       /* is given to both */
    bool sweep; /* also tries each profile, and the other values of each option, one at a time */
    int shard;  /* from 0: of those settings, this part of `shard_count` */
    int shard_count;
    FV_RESERVED(8);
} fv_check_desc;

/* Works on all cores, and leaves the pack's options as they are. Returns false if the pack does not
 * build in some dimension or with some setting; the compiler's errors do not count for that. */
FV_API bool fv_check(fv_pack *pack, const fv_check_desc *desc, fv_diagnostics *diagnostics);

/* Removes the entries that the pack's own `fovea: allow CODE` comments ask to have removed. */
FV_API void fv_check_apply_comments(fv_pack *pack, fv_diagnostics *diagnostics);

#endif
