/* The keys of shaders.properties. */
#ifndef PACKPARSER_IRIS_PROPERTIES_KEYS_H
#define PACKPARSER_IRIS_PROPERTIES_KEYS_H

#include "packparser/iris/properties/fields.h"
#include "packparser/iris/table/load.h"

/* One property, as its handler gets it. */
struct setting {
    struct load *load;
    struct str subject; /* the key from its first placeholder on: "composite.colortex1" */
    struct fields value;
    void *field; /* what the key's offset points to */
};

struct property_key {
    const char *name; /* with placeholders: "flip.<program>.<buffer>" */
    void (*read)(struct setting *);
    size_t offset;        /* in struct program_table, for a handler that many keys use */
    enum in_game in_game; /* with a malformed value, unless the handler knows better */
};

/* Ends with a row whose name is NULL. */
extern const struct property_key PROPERTY_KEYS[];

bool property_key_is_known(struct str key);

/* Hands each property to its handler, and warns of unknown keys. */
void properties_apply(struct load *load, const property_list *properties);

/* Reports a mistake in a part of the key, after which the value counts as failed. */
void setting_fail_key(struct setting *setting, struct str part, const char *expected);

/* The number of a colortex, by any of its names. Reports a mistake and returns -1 for another. */
int setting_buffer(struct setting *setting, struct str name, bool allows_shadow);

/* program_rules.c */
void read_alpha_test(struct setting *setting);
void read_blend(struct setting *setting);
void read_flip(struct setting *setting);
void read_indirect(struct setting *setting);
void read_program_enabled(struct setting *setting);
void read_viewport_scale(struct setting *setting);

/* resources.c */
void read_buffer_size(struct setting *setting);
void read_custom_image(struct setting *setting);
void read_custom_texture(struct setting *setting);
void read_noise_texture(struct setting *setting);
void read_stage_texture(struct setting *setting);
void read_storage_buffer(struct setting *setting);

bool blend_factor_named(struct str name, enum blend_factor *factor);

#endif
