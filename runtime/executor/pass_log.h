/* The passes of a frame, as tools see them: their names, debug groups and GPU times. */
#ifndef RUNTIME_EXECUTOR_PASS_LOG_H
#define RUNTIME_EXECUTOR_PASS_LOG_H

#include "runtime/driver/context.h"

enum {
    TIMED_FRAMES = 4 /* in flight, so that reading the oldest seldom finds it unfinished */
};

struct pass_log {
    const struct context *context;
    size_t capacity;
    const char **names;
    size_t count;
    bool in_group;

    /* A timestamp before each pass and one after the last, for each frame in flight. */
    GLuint *queries;
    bool has_queries;
    size_t stamps[TIMED_FRAMES]; /* how many of each frame's are waiting to be read */
    int slot;
    bool timing; /* in this frame */
    float *milliseconds;
};

void pass_log_init(struct pass_log *log, struct arena *arena, const struct context *context,
                   size_t most_passes);
void pass_log_release(struct pass_log *log);

void pass_log_begin_frame(struct pass_log *log, bool timed);
void pass_log_begin_pass(struct pass_log *log, const struct plan_program *program);
void pass_log_end_frame(struct pass_log *log);

#endif
