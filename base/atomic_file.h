/* Files that are replaced whole or not at all, whatever happens to the process. */
#ifndef BASE_ATOMIC_FILE_H
#define BASE_ATOMIC_FILE_H

#include "base/str.h"

/* What a killed process leaves behind has the file's name, then this, then six characters. */
#define PARTIAL_FILE_MARK ".part-"

/* Returns 0, or the errno of the failure. A `durable` file survives a power cut too. */
int atomic_file_write(struct arena *scratch, const char *path, struct str contents, bool durable);

#endif
