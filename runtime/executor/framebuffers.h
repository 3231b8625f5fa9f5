/* One framebuffer object for each set of attachments that a plan draws to. */
#ifndef RUNTIME_EXECUTOR_FRAMEBUFFERS_H
#define RUNTIME_EXECUTOR_FRAMEBUFFERS_H

#include "runtime/executor/resources.h"

struct framebuffer_key {
    struct {
        GLuint texture;
        int level;
        int layer;                  /* -1 for a texture without layers */
    } attachments[MAX_TARGETS + 1]; /* the depth is the last */
    int size[2];
};

struct framebuffer {
    struct framebuffer_key key;
    GLuint name;
};

/* There is room for two a step from the start, so that a resize allocates nothing. */
struct framebuffers {
    struct framebuffer *items;
    size_t count;
};

/* The framebuffer for a step as the textures stand now, or 0 after reporting that there is none. */
GLuint framebuffer_for(struct framebuffers *framebuffers, const struct resources *resources,
                       const struct step *step, const int size[2]);
void framebuffers_release(struct framebuffers *framebuffers, const struct context *context);

#endif
