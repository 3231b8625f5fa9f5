/* What every public header shares: linkage, the version, and the rule by which structs grow. */
#ifndef FOVEA_COMMON_H
#define FOVEA_COMMON_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

#define FV_VERSION_MAJOR 0
#define FV_VERSION_MINOR 1
#define FV_VERSION_PATCH 0

#ifdef __cplusplus
#define FV_API extern "C" __attribute__((visibility("default")))
#else
#define FV_API __attribute__((visibility("default")))
#endif

/* A struct that the host allocates ends in room for later fields, so its size never changes.
 * Start it from zero, as any initialiser does: zero means the default in every field, today's and
 * later ones. A struct that the library hands out by pointer has no such room and grows at its
 * end, so never copy or allocate one. Enums grow at their end too. */
#define FV_RESERVED(words) uint64_t reserved[words]

/* The version of the library that is running, as "major.minor.patch". */
FV_API const char *fv_version(void);

/* Frees memory that the library said is the caller's. NULL is fine. */
FV_API void fv_free(void *memory);

#endif
