/* Leaks, failed allocations, and what a steady frame may not do. The linker sends the library's
 * allocations through the wrappers here; the driver's are not counted. */
#include "test/runtime/rig.h"

#include <stdatomic.h>

void *__real_malloc(size_t size);
void *__real_calloc(size_t count, size_t size);
void *__real_realloc(void *memory, size_t size);
void __real_free(void *memory);
void *__wrap_malloc(size_t size);
void *__wrap_calloc(size_t count, size_t size);
void *__wrap_realloc(void *memory, size_t size);
void __wrap_free(void *memory);

static atomic_long allocations;
static atomic_long alive;
static atomic_long failing = -1; /* the number of the allocation that fails */

static void *counted(void *memory)
{
    alive += memory != NULL;
    return memory;
}

void *__wrap_malloc(size_t size)
{
    return allocations++ == failing ? NULL : counted(__real_malloc(size));
}

void *__wrap_calloc(size_t count, size_t size)
{
    return allocations++ == failing ? NULL : counted(__real_calloc(count, size));
}

void *__wrap_realloc(void *memory, size_t size)
{
    if (!memory)
        return __wrap_malloc(size);
    return allocations++ == failing ? NULL : __real_realloc(memory, size);
}

void __wrap_free(void *memory)
{
    alive -= memory != NULL;
    __real_free(memory);
}

/* Mesa counts names upwards, so a new object's is past all that are alive. */
static int live_objects(void)
{
    enum {
        SLACK = 64
    };
    const GladGLContext *gl = &rig.headless.gl;
    GLuint newest[5];
    gl->CreateTextures(GL_TEXTURE_2D, 1, &newest[0]);
    gl->CreateBuffers(1, &newest[1]);
    gl->CreateFramebuffers(1, &newest[2]);
    gl->CreateSamplers(1, &newest[3]);
    newest[4] = gl->CreateShader(GL_VERTEX_SHADER);
    gl->DeleteTextures(1, &newest[0]);
    gl->DeleteBuffers(1, &newest[1]);
    gl->DeleteFramebuffers(1, &newest[2]);
    gl->DeleteSamplers(1, &newest[3]);
    gl->DeleteShader(newest[4]);

    GLuint end = 0;
    for (size_t i = 0; i < sizeof newest / sizeof newest[0]; i++)
        end = newest[i] > end ? newest[i] : end;

    int count = 0;
    for (GLuint name = 1; name < end + SLACK; name++)
        count += gl->IsTexture(name) + gl->IsBuffer(name) + gl->IsFramebuffer(name) +
                 gl->IsSampler(name) + gl->IsProgram(name) + gl->IsShader(name) +
                 gl->IsVertexArray(name) + gl->IsQuery(name);
    return count;
}

static fv_pack *open_busy_pack(void)
{
    const char *folder = scratch_folder(FILES(
        PROPERTIES("iris.features.required=SSBO CUSTOM_IMAGES\nbufferObject.0=4 true 1.0 1.0\n"
                   "image.own=ownSampler RED R32F FLOAT true true 1.0 "
                   "1.0\nuniform.float.half=smooth(viewWidth / 2)"),
        {"shaders/block.properties", "block.1=stone"}, WRITES("gbuffers_basic", "0", "", "tint"),
        WRITES("composite", "2",
               "#define LEVEL 1 // [1 2]\nuniform sampler2D colortex2, noisetex, ownSampler;\n"
               "uniform float half;\nconst bool colortex2Clear = false;",
               "texture(colortex2, uv) + texture(noisetex, uv) + texture(ownSampler, uv) * LEVEL * "
               "half")));
    fv_pack *pack = fv_pack_open(&(fv_pack_desc){.path = folder}, rig.diagnostics);
    assert_non_null(pack);
    return pack;
}

TEST(two_hundred_lives_leak_no_memory_and_no_gl_object)
{
    fv_pack *pack = open_busy_pack();
    const fv_renderer_desc desc = {.cache_folder = scratch_folder(NULL),
                                   .workers = headless_workers(&rig.headless, 1)};
    rig_use_renderer(desc);
    const long memory = alive;
    const int objects = live_objects();

    for (int life = 0; life < 200; life++) {
        assert_true(fv_renderer_load(rig.renderer, pack, NULL));
        fv_renderer_time_passes(rig.renderer, true);
        rig_resize(RIG_SIZE + life % 5, RIG_SIZE);
        rig_frame();
        rig_frame();
        fv_pack_set_option(pack, "LEVEL", life % 2 ? "1" : "2", NULL);
        assert_true(fv_renderer_load(rig.renderer, pack, NULL));
        rig_use_renderer(desc);
    }
    assert_int_equal(alive, memory);
    assert_int_equal(live_objects(), objects);
    fv_pack_close(pack);
}

TEST(any_allocation_of_a_load_may_fail)
{
    enum {
        TRIES = 120
    };
    fv_pack *pack = open_busy_pack();
    rig_use_renderer((fv_renderer_desc){.cache_folder = scratch_folder(NULL)});
    assert_true(fv_renderer_load(rig.renderer, pack, NULL));
    rig_run(FILES(FINAL("", "vec4(1, 0, 0, 1)")));

    const long start = allocations;
    assert_true(fv_renderer_load(rig.renderer, pack, NULL));
    const long each_load = allocations - start;
    rig_run(FILES(FINAL("", "vec4(1, 0, 0, 1)")));
    fv_diagnostics_clear(rig.diagnostics);
    const long memory = alive;
    const int objects = live_objects();

    /* Threads take their jobs in any order, so the count may differ a little from load to load. */
    for (long i = 0; i < TRIES; i++) {
        failing = allocations + (each_load - 8) * i / TRIES;
        assert_false(fv_renderer_load(rig.renderer, pack, NULL));
        failing = -1;

        const fv_diagnostic *error = fv_diagnostics_get(rig.diagnostics, 0);
        assert_non_null(error);
        assert_string_equal(error->code, "out-of-memory");
        fv_diagnostics_clear(rig.diagnostics);
        assert_int_equal(alive, memory);
    }
    assert_int_equal(live_objects(), objects);
    rig_frame();
    assert_picture(1, 0, 0, 1);
    fv_pack_close(pack);
}

static int queries;

static GLenum GLAD_API_PTR count_get_error(void)
{
    queries++;
    return rig.headless.gl.GetError();
}

static void GLAD_API_PTR count_get_integer(GLenum name, GLint *value)
{
    queries++;
    rig.headless.gl.GetIntegerv(name, value);
}

static GLint GLAD_API_PTR count_get_location(GLuint program, const GLchar *name)
{
    queries++;
    return rig.headless.gl.GetUniformLocation(program, name);
}

static fv_gl_function counting_loader(const char *name)
{
    if (strcmp(name, "glGetError") == 0)
        return (fv_gl_function)count_get_error;
    if (strcmp(name, "glGetIntegerv") == 0)
        return (fv_gl_function)count_get_integer;
    if (strcmp(name, "glGetUniformLocation") == 0)
        return (fv_gl_function)count_get_location;
    return rig.headless.loader(name);
}

TEST(a_steady_frame_allocates_nothing_and_asks_the_driver_nothing)
{
    fv_pack *pack = open_busy_pack();
    rig_use_renderer((fv_renderer_desc){.gl_loader = counting_loader});
    rig_add_wall(FV_GEOMETRY_TERRAIN_SOLID, 4, 0xFFFFFFFF);
    assert_true(fv_renderer_load(rig.renderer, pack, NULL));
    assert_true(queries > 0);

    const long before = allocations;
    queries = 0;
    for (int frame = 0; frame < 3; frame++)
        rig_frame();
    assert_int_equal(allocations, before);
    assert_int_equal(queries, 0);
    fv_pack_close(pack);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        RIG_TEST(two_hundred_lives_leak_no_memory_and_no_gl_object),
        RIG_TEST(any_allocation_of_a_load_may_fail),
        RIG_TEST(a_steady_frame_allocates_nothing_and_asks_the_driver_nothing),
    };
    return RUN_RIG_TESTS(tests);
}
