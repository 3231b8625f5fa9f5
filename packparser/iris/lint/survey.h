/* What a pack's GLSL says in all of its branches and dimensions, read as plain words. It lets a
 * lint tell a mistake from something that only other options bring to life. */
#ifndef PACKPARSER_IRIS_LINT_SURVEY_H
#define PACKPARSER_IRIS_LINT_SURVEY_H

#include "packparser/front_end/pack.h"

/* The uses of a word in one file. Comments are none, nor is declaring a uniform, an output or a
 * const. */
struct word_use {
    struct location where; /* of the first */
    bool conditional;      /* one of them is inside an #if */
    const struct word_use *next;
};

/* A const that starts its line, in code or in a block comment. */
struct surveyed_const {
    struct str name;
    struct location where;
    bool conditional;
};

/* A word that opens a comment and has a colon and a number after it, as a list of targets does. */
struct surveyed_list {
    struct str keyword;
    uint32_t buffers; /* a bit for each number */
    struct location where;
};

struct survey {
    struct map uses; /* of struct word_use, by the word */
    VEC(struct surveyed_const) consts;
    VEC(struct surveyed_list) lists;
};

struct survey survey_pack(struct arena *arena, const fv_pack *pack);

#endif
