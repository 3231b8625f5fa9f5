#include "cli/check/compilers.h"

#include "cli/arguments.h"
#include "cli/check/glslang.h"
#include "cli/terminal.h"

#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <signal.h>
#include <spawn.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/socket.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

enum {
    SECONDS_A_PROGRAM = 4, /* of processor time, and two more for each MiB of text */
    MOST_MEMORY = 768 << 20,
    MOST_FAILURES = 4, /* each may take seconds, and a pack may have hundreds of such programs */
};

/* The texts of the stages follow it. The answer is a text for each log. */
struct request {
    uint32_t count;
    uint32_t goes_on;
    fv_stage_kind kinds[MOST_STAGES];
};

struct child {
    pid_t id; /* 0 until it is started */
    int socket;
    bool is_busy;
};

struct compilers {
    pthread_mutex_t lock; /* over is_busy */
    pthread_cond_t one_is_free;
    atomic_int failures;
    int count;
    struct child children[];
};

static bool send_bytes(int socket, const void *bytes, size_t size)
{
    for (size_t sent = 0; sent < size;) {
        const ssize_t count = send(socket, (const char *)bytes + sent, size - sent, MSG_NOSIGNAL);
        if (count < 0 && errno != EINTR)
            return false;
        sent += count > 0 ? (size_t)count : 0;
    }
    return true;
}

static bool receive_bytes(int socket, void *bytes, size_t size)
{
    for (size_t received = 0; received < size;) {
        const ssize_t count = recv(socket, (char *)bytes + received, size - received, 0);
        if (count == 0 || (count < 0 && errno != EINTR))
            return false;
        received += count > 0 ? (size_t)count : 0;
    }
    return true;
}

/* An empty text arrives as NULL. */
static bool send_text(int socket, const char *text)
{
    const size_t length = text ? strlen(text) : 0;
    return send_bytes(socket, &length, sizeof length) && send_bytes(socket, text, length);
}

static bool receive_text(int socket, char **text)
{
    size_t length;
    if (!receive_bytes(socket, &length, sizeof length))
        return false;

    *text = length > 0 ? must(calloc(length + 1, 1)) : NULL;
    return receive_bytes(socket, *text, length);
}

static void free_texts(char **texts, size_t count)
{
    for (size_t i = 0; i < count; i++) {
        free(texts[i]);
        texts[i] = NULL;
    }
}

/* On top of what is mapped already, which under a sanitizer is terabytes. */
static void limit_memory(void)
{
    char sizes[256] = "";
    FILE *file = fopen("/proc/self/statm", "re");
    if (!file)
        return;

    if (fgets(sizes, sizeof sizes, file)) {
        const rlim_t most = strtoul(sizes, NULL, 10) * (size_t)getpagesize() + MOST_MEMORY;
        setrlimit(RLIMIT_AS, &(struct rlimit){most, most});
    }
    fclose(file);
}

static bool answer_request(int socket)
{
    struct request request;
    if (!receive_bytes(socket, &request, sizeof request) || request.count > MOST_STAGES)
        return false;

    char *texts[MOST_STAGES] = {0};
    char *logs[MOST_STAGES + 1] = {0};
    fv_stage stages[MOST_STAGES];
    size_t bytes = 0;
    bool works = true;
    for (size_t i = 0; works && i < request.count; i++) {
        works = receive_text(socket, &texts[i]) && texts[i];
        stages[i] = (fv_stage){.kind = request.kinds[i], .glsl = texts[i]};
        bytes += works ? strlen(texts[i]) : 0;
    }

    const struct itimerval limit = {.it_value.tv_sec = SECONDS_A_PROGRAM + (time_t)(bytes >> 19)};
    setitimer(ITIMER_PROF, &limit, NULL);
    if (works)
        glslang_judge(stages, request.count, request.goes_on, logs);
    for (size_t i = 0; works && i <= request.count; i++)
        works = send_text(socket, logs[i]);

    free_texts(texts, MOST_STAGES);
    free_texts(logs, MOST_STAGES + 1);
    return works;
}

void compilers_serve(void)
{
    limit_memory();
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
    signal(SIGPROF, SIG_DFL);
    glslang_start();
    while (answer_request(STDIN_FILENO))
        continue;
    _exit(EXIT_FINE);
}

struct compilers *compilers_create(int most)
{
    struct compilers *compilers =
        must(calloc(1, sizeof *compilers + (size_t)most * sizeof(struct child)));
    compilers->count = most;
    pthread_mutex_init(&compilers->lock, NULL);
    pthread_cond_init(&compilers->one_is_free, NULL);
    return compilers;
}

/* Returns 0, or the number of the error. */
static int start_child(struct child *child)
{
    int sockets[2];
    if (socketpair(AF_UNIX, SOCK_STREAM | SOCK_CLOEXEC, 0, sockets) != 0)
        return errno;

    char name[] = "fovea";
    char role[] = COMPILER_ROLE;
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, sockets[1], STDIN_FILENO);
    /* Its dying words are of no use to a pack's author, who is told that it died. */
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, "/dev/null", O_WRONLY, 0);
    const int error = posix_spawn(&child->id, "/proc/self/exe", &actions, NULL,
                                  (char *const[]){name, role, NULL}, environ);
    posix_spawn_file_actions_destroy(&actions);

    close(sockets[1]);
    child->socket = sockets[0];
    if (error) {
        close(sockets[0]);
        child->id = 0;
    }
    return error;
}

/* Returns whether it had run out of time. */
static bool stop_child(struct child *child)
{
    int status = 0;
    close(child->socket);
    waitpid(child->id, &status, 0);
    child->id = 0;
    return WIFSIGNALED(status) && WTERMSIG(status) == SIGPROF;
}

void compilers_destroy(struct compilers *compilers)
{
    for (int i = 0; i < compilers->count; i++) {
        if (compilers->children[i].id)
            stop_child(&compilers->children[i]);
    }
    pthread_cond_destroy(&compilers->one_is_free);
    pthread_mutex_destroy(&compilers->lock);
    free(compilers);
}

static struct child *take_child(struct compilers *compilers)
{
    pthread_mutex_lock(&compilers->lock);
    struct child *child = compilers->children;
    while (child->is_busy) {
        if (++child == compilers->children + compilers->count) {
            pthread_cond_wait(&compilers->one_is_free, &compilers->lock);
            child = compilers->children;
        }
    }
    child->is_busy = true;
    pthread_mutex_unlock(&compilers->lock);
    return child;
}

static void return_child(struct compilers *compilers, struct child *child)
{
    pthread_mutex_lock(&compilers->lock);
    child->is_busy = false;
    pthread_cond_signal(&compilers->one_is_free);
    pthread_mutex_unlock(&compilers->lock);
}

static bool ask(const struct child *child, const fv_stage *const *stages, size_t count,
                bool goes_on, char **logs)
{
    struct request request = {(uint32_t)count, goes_on};
    for (size_t i = 0; i < count; i++)
        request.kinds[i] = stages[i]->kind;

    bool works = send_bytes(child->socket, &request, sizeof request);
    for (size_t i = 0; works && i < count; i++)
        works = send_text(child->socket, stages[i]->glsl);
    for (size_t i = 0; works && i <= count; i++)
        works = receive_text(child->socket, &logs[i]);
    if (!works)
        free_texts(logs, count + 1);
    return works;
}

/* Returns NULL, or why there is no verdict. After a crash it settles for the first error. */
static char *get_verdict(struct child *child, const fv_stage *const *stages, size_t count,
                         char **logs)
{
    for (int attempt = 0; attempt < 2; attempt++) {
        const int error = child->id ? 0 : start_child(child);
        if (error)
            return text_format("cannot start the compiler: %s", strerror(error));
        if (ask(child, stages, count, attempt == 0, logs))
            return NULL;
        if (stop_child(child))
            return text_format("glslang passes its limit of time on this program");
    }
    return text_format("glslang crashes, or passes its limit of memory, on this program");
}

void compilers_judge(struct compilers *compilers, const fv_stage *const *stages, size_t count,
                     char **logs)
{
    struct child *child = take_child(compilers);
    char *failure = compilers->failures < MOST_FAILURES
                        ? get_verdict(child, stages, count, logs)
                        : text_format("this is not checked, since glslang keeps failing");
    return_child(compilers, child);

    if (failure) {
        compilers->failures++;
        logs[count - 1] = failure;
    }
}
