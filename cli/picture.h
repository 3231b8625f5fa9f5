/* 8-bit RGB pictures: from a framebuffer, and to and from PNG. */
#ifndef CLI_PICTURE_H
#define CLI_PICTURE_H

#include <glad/gl.h>

#include <stdbool.h>
#include <stdint.h>

struct picture {
    int width;
    int height;
    uint8_t *pixels; /* the top row first; the owner frees them */
};

struct picture picture_create(int width, int height);
struct picture picture_from_framebuffer(const GladGLContext *gl, GLuint framebuffer, int width,
                                        int height);

/* These return false after saying why. Neither converts colours, and loading drops alpha. */
bool picture_load(struct picture *picture, const char *path);
bool picture_save(const struct picture *picture, const char *path);

/* Whether the path ends in .png, in any letter case. */
bool is_png_path(const char *path);

#endif
