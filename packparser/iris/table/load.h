/* The state of one table_build, which the readers of properties, programs and directives share. */
#ifndef PACKPARSER_IRIS_TABLE_LOAD_H
#define PACKPARSER_IRIS_TABLE_LOAD_H

#include "packparser/front_end/front_end.h"
#include "packparser/front_end/pack.h"
#include "packparser/image.h"
#include "packparser/iris/format/features.h"
#include "packparser/iris/table/table.h"

/* What shaders.properties says about one program or pass. */
struct program_rules {
    bool has_alpha_test;
    enum glsl_alpha_test alpha_test;
    float alpha_ref;
    struct blend_rule blend;
    struct blend_rule buffer_blends[COLOR_BUFFER_COUNT];
    bool has_viewport;
    struct viewport viewport;
    struct dispatch indirect; /* if its kind says so */
    struct location indirect_where;
    enum flip_rule flips[COLOR_BUFFER_COUNT];
    struct location flips_where[COLOR_BUFFER_COUNT];
};

/* An image that has its memory, and waits for a core to decode it. */
struct waiting_image {
    struct arena *arena; /* holds the bytes */
    struct str bytes;
    const char *name;
    struct location where;
    uint8_t *rgba;
    size_t size;
    int errors;
};

struct load {
    struct arena *arena;   /* the table's */
    struct arena *scratch; /* gone when the table is built */
    fv_pack *pack;
    const fv_pipeline_desc *desc;
    const struct driver *driver;
    const struct translator *translator; /* or NULL */
    struct reporter reporter;
    struct reporter
        advice; /* for warnings that only the author can act on, so only a lint has them */
    struct program_table *table;

    struct arena *text_arena; /* of the table too, but for whichever thread reads a file */
    struct str *texts;        /* by the index of the file */
    struct glsl_sources *sources;
    struct glsl_macros *macros; /* those that programs see */

    unsigned features;   /* a bit for each feature that the pack names */
    struct map rules;    /* of struct program_rules, by name */
    struct map disabled; /* the programs that are off, as "world0/composite" */
    VEC(const struct property *) uniform_properties;
    struct map resources; /* what has been read for textures and buffers, by path */
    uint64_t resource_bytes;
    VEC(struct waiting_image) waiting_images;
    int advice_given; /* on the names of options */
    bool has_particle_order;
    bool particles_before_deferred;
};

/* Leaves the sources and the macros to the caller. */
struct load load_start(const struct build_request *request, struct program_table *table);

/* Notes the options' values in the table, and frees what only the load needed. */
void load_finish(struct load *load);

/* Runs jobs on all cores, unless the translator has the others at work. Images that wait are
 * decoded beside them. */
void load_run_jobs(struct load *load, size_t count, void (*job)(void *context, size_t index),
                   void *context);

/* Completes the request from the load, and translates it. Any thread may call it. */
const struct glsl_program *load_translate(const struct load *load, struct glsl_request request,
                                          struct reporter *reporter);

/* These count towards the limit on resources, and return false after reporting an error. An image
 * has its pixels only after the next load_run_jobs or load_finish. */
bool load_count_bytes(struct load *load, uint64_t bytes, struct location where);
bool load_image(struct load *load, const struct pack_file *file, struct location where,
                struct image *image);

/* A file's path and text with the options applied, both in the table's memory. The text has no
 * data if the file cannot be read, which is reported. */
struct location load_file(struct load *load, const struct pack_file *file);

/* The active lines of a properties file, in `arena`; none if the pack lacks it. */
property_list load_properties(struct load *load, struct arena *arena, struct properties_file file);

/* Never NULL: a program without rules has zeroed ones. */
const struct program_rules *load_rules(const struct load *load, const char *name);

static inline bool load_has_feature(const struct load *load, enum feature feature)
{
    return load->features & 1U << feature;
}

#endif
