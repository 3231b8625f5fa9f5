/* Finds the programs of a dimension, and puts them in the table's passes and geometry slots. */
#ifndef PACKPARSER_IRIS_PROGRAMS_PROGRAM_LIST_H
#define PACKPARSER_IRIS_PROGRAMS_PROGRAM_LIST_H

#include "packparser/iris/table/load.h"

/* A program that is still to be translated. */
struct listed_program {
    struct program *program;
    const struct program_rules *rules;
    struct glsl_request request; /* only what differs between programs */
    int errors;                  /* in its translation */
    bool is_described;           /* its targets are given, not read from its text */
    bool is_stand_in;            /* for a geometry program that the pack lacks */
};

typedef VEC(struct listed_program) program_list;

/* The enabled programs and the stand-ins, by group. */
program_list programs_list(struct load *load);

/* A list that is being made. What these two add to it holds until the next addition. */
struct lister;

/* The geometry program of that name or its fallback, or NULL if the pack has neither. */
struct listed_program *list_pack_program(struct lister *lister, const char *name, enum group group);

/* A program among the gbuffers ones, from two files of glsl/builtin/. */
struct listed_program *list_built_in(struct lister *lister, const char *name, const char *vertex,
                                     const char *fragment, enum glsl_role role);

/* The built-in program behind centerDepthSmooth. */
struct listed_program programs_center_depth(struct load *load);

#endif
