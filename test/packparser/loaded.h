/* Building the program table of a tiny pack, for the tests of what reads one. */
#ifndef TEST_PACKPARSER_LOADED_H
#define TEST_PACKPARSER_LOADED_H

#include "packparser/iris/table/table.h"
#include "test/support/scratch.h"
#include "test/support/testing.h"

#define VERTEX_TEXT "#version 120\nvoid main() { gl_Position = ftransform(); }\n"
#define COMPUTE_HEAD "#version 430\nlayout(local_size_x = 1) in;\n"

/* The files of a program. What a test adds starts on line 2, or on line 3 of a compute stage. */
#define FRAGMENT_TEXT(text) "#version 120\n" text "\nvoid main() { gl_FragData[0] = vec4(1.0); }\n"
/* clang-format off */
#define DRAWING(name, text) \
    {"shaders/" name ".vsh", VERTEX_TEXT}, {"shaders/" name ".fsh", FRAGMENT_TEXT(text)}
#define COMPUTING(name, text) {"shaders/" name ".csh", COMPUTE_HEAD text "\nvoid main() {}\n"}
#define PROPERTIES(text) {"shaders/shaders.properties", text}
/* clang-format on */

struct loaded {
    const struct program_table *table; /* NULL after errors */
    const char *problems;              /* as diagnostics_text gives them */
};

/* A table lives until the next one is built. Its pack is closed before it is returned. */
struct loaded loaded_from_pack(fv_pack *pack, const fv_pipeline_desc *desc);
struct loaded loaded_from_desc(const fv_pack_desc *pack_desc, const fv_pipeline_desc *desc);
struct loaded loaded_from_path(const char *path);
struct loaded loaded_from(const struct file *files);

/* Fails the test if there is any problem. */
const struct program_table *clean_table(const struct file *files);

/* The options that the latest table was built with, each as "NAME=VALUE ". */
const char *values_of(const struct program_table *table);

/* Fails the test unless the pack loads with a warning of that code, and a check gives that code
 * this severity. */
const struct program_table *forgiven_table(const char *code, fv_severity in_check,
                                           const struct file *files);

/* Fails the test unless the pack loads, and returns its problems. */
const char *warnings_of(const struct file *files);

/* Fails the test unless a check refuses the pack, and returns its problems. */
const char *errors_of(const struct file *files);

/* Fails the test if there is no such program. */
const struct program *table_program(const struct program_table *table, const char *name);

/* The names of a group's programs that the pack itself has, each followed by a space. */
const char *table_program_names(const struct program_table *table, enum group group);

#endif
