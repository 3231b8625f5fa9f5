#include "test/cli/command.h"

#include <fcntl.h>
#include <png.h>
#include <spawn.h>
#include <sys/wait.h>
#include <unistd.h>

const char *new_file(const char *name)
{
    return scratch_text("%s/%s", scratch_folder(NULL), name);
}

struct outcome run_command(const char *const *words)
{
    const char *out = new_file("out");
    const char *err = new_file("err");
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, out, O_WRONLY | O_CREAT, 0600);
    posix_spawn_file_actions_addopen(&actions, STDERR_FILENO, err, O_WRONLY | O_CREAT, 0600);

    pid_t child;
    int status;
    assert_int_equal(
        posix_spawnp(&child, words[0], &actions, NULL, (char *const *)(uintptr_t)words, environ),
        0);
    assert_int_equal(waitpid(child, &status, 0), child);
    posix_spawn_file_actions_destroy(&actions);

    const struct outcome outcome = {.status = WIFEXITED(status) ? WEXITSTATUS(status) : -1,
                                    .out = scratch_read(out, NULL),
                                    .err = scratch_read(err, NULL)};
    /* A sanitizer exits with 1 too, which a test may be expecting for another reason. */
    assert_lacks(outcome.err, "Sanitizer");
    assert_lacks(outcome.err, "runtime error");
    return outcome;
}

struct rgb_picture read_picture(const char *path)
{
    png_image image = {.version = PNG_IMAGE_VERSION};
    assert_true(png_image_begin_read_from_file(&image, path));
    image.format = PNG_FORMAT_RGB;

    void *pixels = scratch_memory(PNG_IMAGE_SIZE(image));
    assert_true(png_image_finish_read(&image, NULL, pixels, 0, NULL));
    return (struct rgb_picture){
        .width = (int)image.width, .height = (int)image.height, .pixels = pixels};
}

const cJSON *parse_json(const char *text)
{
    static cJSON *tree;
    cJSON_Delete(tree);
    assert_non_null(text);
    tree = cJSON_ParseWithOpts(text, NULL, true);
    if (!tree)
        fail_msg("not JSON:\n%s", text);
    return tree;
}

const cJSON *json_at(const cJSON *json, const char *path)
{
    for (const char *rest = path; *rest;) {
        const size_t length = strcspn(rest, "/");
        json =
            cJSON_IsArray(json)
                ? cJSON_GetArrayItem(json, (int)strtol(rest, NULL, 10))
                : cJSON_GetObjectItemCaseSensitive(json, scratch_text("%.*s", (int)length, rest));
        if (!json)
            fail_msg("the JSON has no %s", path);
        rest += length + (rest[length] == '/');
    }
    return json;
}
