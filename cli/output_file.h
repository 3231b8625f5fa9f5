/* Files that appear whole or not at all. */
#ifndef CLI_OUTPUT_FILE_H
#define CLI_OUTPUT_FILE_H

#include <stdbool.h>
#include <stddef.h>

/* These return false after saying why. A file that was there is then as it was. */
bool write_file(const char *path, const void *data, size_t size);
bool make_folders(const char *path);

/* Lets a long job fail before it starts, rather than after. */
bool can_write_file(const char *path);

#endif
