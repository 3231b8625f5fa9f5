#include "cli/output_file.h"

#include "cli/terminal.h"

#include <errno.h>
#include <libgen.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

static bool fail(const char *path)
{
    complain("cannot write %s: %s", path, strerror(errno));
    return false;
}

static bool write_whole(const char *path, const char *mode, const void *data, size_t size)
{
    FILE *stream = fopen(path, mode);
    if (!stream)
        return false;

    const bool written = fwrite(data, 1, size, stream) == size;
    return fclose(stream) == 0 && written;
}

bool write_file(const char *path, const void *data, size_t size)
{
    /* A pipe or a device, such as /dev/stdout, must be written to and not replaced. */
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode))
        return write_whole(path, "wb", data, size) || fail(path);

    char *real = realpath(path, NULL);
    const char *destination = real ? real : path;
    char *temporary = text_format("%s.%ld.part", destination, (long)getpid());
    const bool done =
        write_whole(temporary, "wbx", data, size) && rename(temporary, destination) == 0;
    if (!done) {
        fail(path);
        remove(temporary);
    }
    free(temporary);
    free(real);
    return done;
}

bool make_folders(const char *path)
{
    char *partial = text_format("%s/", path);
    bool made = true;
    for (char *slash = strchr(partial + 1, '/'); made && slash; slash = strchr(slash + 1, '/')) {
        *slash = '\0';
        made = mkdir(partial, 0777) == 0 || errno == EEXIST || fail(partial);
        *slash = '/';
    }
    free(partial);
    return made;
}

bool can_write_file(const char *path)
{
    struct stat status;
    if (stat(path, &status) == 0 && !S_ISREG(status.st_mode)) {
        errno = EISDIR;
        return !S_ISDIR(status.st_mode) || fail(path);
    }

    char *copy = text_format("%s", path);
    const bool writable = access(dirname(copy), W_OK) == 0 || fail(path);
    free(copy);
    return writable;
}
