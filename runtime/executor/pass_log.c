#include "runtime/executor/pass_log.h"

void pass_log_init(struct pass_log *log, struct arena *arena, const struct context *context,
                   size_t most_passes)
{
    const size_t capacity = most_passes + 1;
    *log = (struct pass_log){
        .context = context,
        .capacity = capacity,
        .names = NEW_ARRAY(arena, const char *, capacity),
        .queries = NEW_ARRAY(arena, GLuint, TIMED_FRAMES * capacity),
        .milliseconds = NEW_ARRAY(arena, float, capacity),
    };
}

void pass_log_release(struct pass_log *log)
{
    if (log->has_queries)
        log->context->gl.DeleteQueries((GLsizei)(TIMED_FRAMES * log->capacity), log->queries);
}

static const GLuint *queries_of(const struct pass_log *log, int slot)
{
    return &log->queries[(size_t)slot * log->capacity];
}

/* Returns false if the GPU has not got that far. */
static bool read_times(struct pass_log *log, int slot)
{
    const GladGLContext *gl = &log->context->gl;
    const GLuint *queries = queries_of(log, slot);
    GLint available = GL_TRUE;
    if (log->stamps[slot] > 0)
        gl->GetQueryObjectiv(queries[log->stamps[slot] - 1], GL_QUERY_RESULT_AVAILABLE, &available);
    if (!available)
        return false;

    for (GLuint64 i = 0, before = 0, stamp = 0; i < log->stamps[slot]; i++, before = stamp) {
        gl->GetQueryObjectui64v(queries[i], GL_QUERY_RESULT, &stamp);
        if (i > 0)
            log->milliseconds[i - 1] = stamp > before ? (float)(stamp - before) / 1e6f : 0;
    }
    log->stamps[slot] = 0;
    return true;
}

void pass_log_begin_frame(struct pass_log *log, bool timed)
{
    log->count = 0;
    log->timing = false;
    if (!timed)
        return;

    if (!log->has_queries)
        log->context->gl.CreateQueries(GL_TIMESTAMP, (GLsizei)(TIMED_FRAMES * log->capacity),
                                       log->queries);
    log->has_queries = true;

    const int next = (log->slot + 1) % TIMED_FRAMES;
    for (int age = 0; age < TIMED_FRAMES && read_times(log, (next + age) % TIMED_FRAMES); age++)
        log->timing = true;
    if (log->timing)
        log->slot = next;
}

static void stamp(struct pass_log *log)
{
    if (log->timing)
        log->context->gl.QueryCounter(queries_of(log, log->slot)[log->stamps[log->slot]++],
                                      GL_TIMESTAMP);
}

static void leave_group(struct pass_log *log)
{
    if (log->in_group)
        log->context->gl.PopDebugGroup();
    log->in_group = false;
}

void pass_log_begin_pass(struct pass_log *log, const struct plan_program *program)
{
    leave_group(log);
    log->in_group = log->context->debug_groups;
    if (log->in_group)
        log->context->gl.PushDebugGroup(GL_DEBUG_SOURCE_THIRD_PARTY, 0, -1, program->pass);

    if (!program->built_in) {
        stamp(log);
        log->names[log->count++] = program->pass;
    }
}

void pass_log_end_frame(struct pass_log *log)
{
    leave_group(log);
    stamp(log);
}
