/* The functions of <fovea/common.h>. */
#include <fovea/common.h>

#include <stdlib.h>

#define QUOTE(text) #text
#define VERSION_TEXT(major, minor, patch) QUOTE(major) "." QUOTE(minor) "." QUOTE(patch)

const char *fv_version(void)
{
    return VERSION_TEXT(FV_VERSION_MAJOR, FV_VERSION_MINOR, FV_VERSION_PATCH);
}

void fv_free(void *memory)
{
    free(memory);
}
