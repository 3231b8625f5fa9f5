#include "test/support/scratch.h"

#include "test/support/testing.h"

#include <ftw.h>
#include <stdio.h>
#include <sys/stat.h>
#include <zip.h>

struct kept {
    struct kept *next;
    char text[];
};

static struct kept *kept;
static const char *root;

void *scratch_memory(size_t size)
{
    struct kept *entry = calloc(1, sizeof *entry + size + 1);
    assert_non_null(entry);
    entry->next = kept;
    kept = entry;
    return entry->text;
}

const char *scratch_text(const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    const size_t size = (size_t)vsnprintf(NULL, 0, format, arguments);
    va_end(arguments);

    char *text = scratch_memory(size);
    va_start(arguments, format);
    vsnprintf(text, size + 1, format, arguments);
    va_end(arguments);
    return text;
}

static int remove_entry(const char *path, const struct stat *status, int type, struct FTW *walk)
{
    (void)status, (void)type, (void)walk;
    return remove(path);
}

static void remove_root(void)
{
    nftw(root, remove_entry, 16, FTW_DEPTH | FTW_PHYS);
}

static const char *new_path(void)
{
    static char pattern[] = "/tmp/fovea-test-XXXXXX";
    static int count;
    if (!root) {
        root = mkdtemp(pattern);
        assert_non_null(root);
        atexit(remove_root);
    }
    return scratch_text("%s/%d", root, ++count);
}

static size_t size_of(const struct file *file)
{
    return file->size ? file->size : strlen(file->text);
}

void scratch_write(const char *folder, struct file file)
{
    const char *path = scratch_text("%s/%s", folder, file.path);
    for (const char *slash = path + strlen(folder); slash; slash = strchr(slash + 1, '/'))
        mkdir(scratch_text("%.*s", (int)(slash - path), path), 0777);

    FILE *stream = fopen(path, "wb");
    assert_non_null(stream);
    assert_int_equal(fwrite(file.text, 1, size_of(&file), stream), size_of(&file));
    assert_int_equal(fclose(stream), 0);
}

const char *scratch_folder(const struct file *files)
{
    const char *folder = new_path();
    assert_int_equal(mkdir(folder, 0777), 0);
    for (; files && files->path; files++)
        scratch_write(folder, *files);
    return folder;
}

const char *scratch_zip(const struct file *files)
{
    const char *path = scratch_text("%s.zip", new_path());
    zip_t *zip = zip_open(path, ZIP_CREATE, NULL);
    assert_non_null(zip);
    for (; files && files->path; files++) {
        zip_source_t *source = zip_source_buffer(zip, files->text, size_of(files), 0);
        assert_true(zip_file_add(zip, files->path, source, 0) >= 0);
    }
    assert_int_equal(zip_close(zip), 0);
    return path;
}

const char *scratch_read(const char *path, size_t *size)
{
    struct stat status;
    FILE *stream = stat(path, &status) == 0 ? fopen(path, "rb") : NULL;
    if (!stream)
        return NULL;

    char *text = scratch_memory((size_t)status.st_size);
    const size_t read = fread(text, 1, (size_t)status.st_size, stream);
    fclose(stream);
    if (size)
        *size = read;
    return text;
}

const char *diagnostics_text(fv_diagnostics *diagnostics)
{
    static const char *const SEVERITIES[] = {"note", "warning", "error"};
    const char *text = "";
    const fv_diagnostic *entry;
    for (size_t i = 0; (entry = fv_diagnostics_get(diagnostics, i)); i++)
        text =
            scratch_text("%s%s:%d:%d: %s: %s [%s]\n", text, entry->file, entry->line, entry->column,
                         SEVERITIES[entry->severity], entry->message, entry->code);
    return text;
}
