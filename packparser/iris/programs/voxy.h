/* Reads voxy.json, which says how a pack's voxy_opaque.glsl and voxy_translucent.glsl become
 * programs. */
#ifndef PACKPARSER_IRIS_PROGRAMS_VOXY_H
#define PACKPARSER_IRIS_PROGRAMS_VOXY_H

#include "packparser/iris/table/load.h"

struct voxy_program {
    const char *name;
    const char *path;             /* of its voxy_emitFragment */
    glsl_pieces vertex, fragment; /* what follows glsl/builtin/far/voxy.vsh and voxy.fsh */
    int targets[MAX_TARGETS];
    int target_count;
    struct location targets_where;
    struct program_rules rules;
};

struct voxy {
    struct voxy_program opaque, translucent;
    float scale[2];
    bool joins_near_depth;
};

/* The result lives in the load's scratch arena. Returns NULL if the dimension has no voxy.json or
 * an empty one, and after reporting errors. */
const struct voxy *voxy_read(struct load *load);

#endif
