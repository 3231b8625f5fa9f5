/* Finds the programs of a dimension, and puts them in the table's passes and geometry slots. */
#ifndef PACKPARSER_PROGRAM_LIST_H
#define PACKPARSER_PROGRAM_LIST_H

#include "packparser/load.h"

/* A program that is still to be translated. */
struct listed_program {
    struct program *program;
    const struct program_rules *rules;
    struct glsl_request request; /* only what differs between programs */
    int errors;                  /* in its translation */
};

typedef VEC(struct listed_program) program_list;

/* The enabled programs and the stand-ins, by group. */
program_list programs_list(struct load *load);

/* The built-in program behind centerDepthSmooth. */
struct listed_program programs_center_depth(struct load *load);

#endif
