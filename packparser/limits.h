/* How large a pack may be. docs/packs.md states the same figures. */
#ifndef PACKPARSER_LIMITS_H
#define PACKPARSER_LIMITS_H

enum {
    MEBIBYTE = 1 << 20,
    MOST_ENTRIES = 65536, /* files and folders */
    MOST_FOLDER_DEPTH = 64,
    MOST_PACK_BYTES = 512 * MEBIBYTE,
    MOST_TEXT_FILE_BYTES = 32 * MEBIBYTE,
    MOST_TEXT_BYTES = 128 * MEBIBYTE, /* of all the text files that are read */
    MOST_PROPERTIES = 131072,         /* in one file */
    MOST_IMAGE_SIDE = 16384,
    MOST_IMAGE_PIXELS = 64 * MEBIBYTE,
    MOST_RESOURCE_BYTES = 512 * MEBIBYTE, /* of a pipeline's textures and buffer contents */
};

#endif
