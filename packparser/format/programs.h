/* The names that programs and their files go by. */
#ifndef PACKPARSER_FORMAT_PROGRAMS_H
#define PACKPARSER_FORMAT_PROGRAMS_H

#include "packparser/table.h"

enum {
    PASS_NUMBER_COUNT = 100 /* no number, then 1 to 99 */
};

struct program_group {
    const char *name;
    bool numbered;
    bool has_computes;
    bool has_screen_programs;
    bool has_pre_flips;
    const char *texture_stage; /* the STAGE of the texture.STAGE.NAME that it sees */
};

extern const struct program_group PROGRAM_GROUPS[GROUP_COUNT];

/* Whether a loader or a mod runs a program of that name, even if this one does not. */
bool program_name_is_known(struct str name);

/* Whether a file of that name, without its folder, is a stage of such a program. */
bool program_file_is_known(struct str file_name);

/* "; did you mean 'name'?" or "". */
const char *program_name_advice(struct arena *arena, struct str wrong);

static inline bool group_is_shadow(enum group group)
{
    return group == GROUP_SHADOW || group == GROUP_SHADOWCOMP;
}

#endif
