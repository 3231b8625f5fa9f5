/* A renderer with a small float target and a few quads, to run tiny packs and read their pixels. */
#ifndef TEST_RUNTIME_RIG_H
#define TEST_RUNTIME_RIG_H

#include "cli/headless.h"
#include "test/support/testing.h"
#include "test/support/tiny_pack.h"

enum {
    RIG_SIZE = 8,
    RIG_MOST_QUADS = 16,
};

struct rig_quad {
    fv_geometry geometry;
    fv_vertex corners[4];
    fv_object object;
};

/* The camera is at the origin and looks along -z, with a field of view of 90 degrees, at noon. */
struct rig {
    struct headless headless;
    fv_diagnostics *diagnostics;
    fv_renderer *renderer;
    fv_pipeline_desc desc;
    fv_world world;
    int width, height;
    GLuint framebuffer, color, vertex_array, vertex_buffer;

    struct rig_quad quads[RIG_MOST_QUADS];
    int quad_count;
    fv_view views[2];  /* as last handed over for solid terrain */
    uint64_t drawn[2]; /* for each view, a bit for each fv_geometry that was asked for */
};

extern struct rig rig;

/* A test in a fresh rig, which must not have caused a GL error by its end. */
#define RIG_TEST(name) cmocka_unit_test_setup_teardown(name, rig_open, rig_close)
#define RUN_RIG_TESTS(tests) cmocka_run_group_tests(tests, rig_open_context, rig_close_context)

int rig_open_context(void **state);
int rig_close_context(void **state);
int rig_open(void **state);
int rig_close(void **state);

/* Replaces the renderer with a new one. The loader and the debug output are filled in. */
void rig_use_renderer(fv_renderer_desc desc);

void rig_resize(int width, int height);
bool rig_try_load(const struct file *files);
void rig_load(const struct file *files);
void rig_draw_quads(const fv_draw *draw);
void rig_frame(void);

/* Loads the pack, and draws one frame. */
void rig_run(const struct file *files);

/* A parallelogram from `corner` along `across` and `up`, facing cross(across, up). */
struct rig_quad *rig_add_quad(fv_geometry geometry, const float corner[3], const float across[3],
                              const float up[3], uint32_t rgba);

/* A quad that fills the view, `distance` ahead. */
struct rig_quad *rig_add_wall(fv_geometry geometry, float distance, uint32_t rgba);

/* One texel of that colour. The rig deletes it. */
GLuint rig_texture(uint32_t rgba);

/* The window depth of a point that far ahead. */
float rig_depth_at(float distance);

const char *rig_messages(void);

/* The names in fv_stats.passes_run, each followed by a space. */
const char *rig_passes(void);

/* Rows count from the bottom. A pixel may be off by half of an 8-bit step. */
void rig_check_pixel(int x, int y, const double expected[4], const char *file, int line);

#define assert_pixel(x, y, ...) \
    rig_check_pixel(x, y, (const double[4]){__VA_ARGS__}, __FILE__, __LINE__)
#define assert_picture(...) assert_pixel(RIG_SIZE / 2, RIG_SIZE / 2, __VA_ARGS__)

#define VEC3(...) ((const float[3]){__VA_ARGS__})

#endif
