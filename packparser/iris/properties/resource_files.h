/* The files behind textures and storage buffers, each read once into the table's memory. */
#ifndef PACKPARSER_IRIS_PROPERTIES_RESOURCE_FILES_H
#define PACKPARSER_IRIS_PROPERTIES_RESOURCE_FILES_H

#include "packparser/image.h"
#include "packparser/iris/properties/keys.h"

/* In all of these `path` is a word of the setting's value, where problems are reported. */

/* Warns and returns NULL if the pack lacks the file. */
const struct pack_file *resource_find(struct setting *setting, struct str path);

/* These return NULL after reporting why. */
const struct str *resource_bytes(struct setting *setting, const struct pack_file *file,
                                 struct str path);
const struct image *resource_image(struct setting *setting, const struct pack_file *file,
                                   struct str path);

/* Applies the file's .mcmeta, if it has one. */
void resource_sampling(struct load *load, const struct pack_file *file,
                       struct custom_texture *texture);

#endif
