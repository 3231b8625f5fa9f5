#include "base/atomic_file.h"

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/stat.h>
#include <unistd.h>

static bool write_all(int file, struct str contents)
{
    while (contents.length > 0) {
        const ssize_t written = write(file, contents.data, contents.length);
        if (written < 0 && errno != EINTR)
            return false;
        if (written > 0)
            contents = str_slice(contents, (size_t)written, contents.length);
    }
    return true;
}

int atomic_file_write(struct arena *scratch, const char *path, struct str contents, bool durable)
{
    char *partial = str_format(scratch, "%s" PARTIAL_FILE_MARK "XXXXXX", path);
    const int file = mkostemp(partial, O_CLOEXEC);
    if (file < 0)
        return errno;

    struct stat before;
    fchmod(file, stat(path, &before) == 0 ? before.st_mode & 0777 : 0644);

    int failure = write_all(file, contents) && (!durable || fsync(file) == 0) ? 0 : errno;
    if (close(file) != 0 && !failure)
        failure = errno;
    if (!failure && rename(partial, path) != 0)
        failure = errno;
    if (failure)
        unlink(partial);
    return failure;
}
