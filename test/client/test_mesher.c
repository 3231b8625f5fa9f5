#include "client/draw/mesher.h"
#include "test/client/plot.h"
#include "test/support/testing.h"

enum {
    SOLID,
    CUTOUT,
};

static const fv_settings PLAIN = {.old_lighting = true, .ambient_occlusion = 1};

/* Lights and frees the plot, and returns the lowest section of its middle chunk. Each block's id is
 * 40000 more than its number. */
static struct section_mesh mesh_plot(struct voxels *plot, fv_settings settings)
{
    static struct block_models models;
    build_plain_models(&models);
    models.settings = settings;
    for (int block = 0; block < BLOCK_COUNT; block++)
        models.of[block].id = 40000 + block;

    struct section_mesh sections[SECTIONS_PER_CHUNK];
    assert_true(voxels_illuminate(plot));
    assert_true(mesh_chunk(plot, &models, 0, 0, false, sections));
    voxels_free(plot);
    assert_non_null(sections[0].quads);
    return sections[0];
}

static struct section_mesh mesh_alone(enum block block)
{
    struct voxels plot = empty_plot();
    place(&plot, block, 8, 5, 8);
    return mesh_plot(&plot, PLAIN);
}

static struct terrain_vertex upward_vertex_at(const struct section_mesh *mesh, float x, float y,
                                              float z)
{
    for (uint32_t i = 0; i < 4 * mesh->quad_count; i++) {
        const struct terrain_vertex *vertex = &mesh->quads[i / 4].corners[i % 4];
        if (vertex->normal[1] == 127 && vertex_coordinate(vertex, 0) == x &&
            vertex_coordinate(vertex, 1) == y && vertex_coordinate(vertex, 2) == z)
            return *vertex;
    }
    fail();
    return (struct terrain_vertex){0};
}

TEST(a_cube_has_six_outward_faces_shaded_by_direction)
{
    static const int SHADES[FACE_NONE] = {128, 255, 204, 204, 153, 153};
    struct section_mesh mesh = mesh_alone(BLOCK_STONE);
    assert_int_equal(mesh.quad_count, 6);

    for (enum face face = 0; face < FACE_NONE; face++) {
        const struct terrain_vertex *corner = &mesh.quads[face].corners[0];
        assert_int_equal(mesh.group_sizes[SOLID][face], 1);
        assert_int_equal(corner->color[0], SHADES[face]);
        assert_int_equal(corner->block[0], 40000 + BLOCK_STONE);
        assert_true(corner->block[1] == -1);
        for (int axis = 0; axis < 3; axis++) {
            float centre = axis == 1 ? 5.5f : 8.5f;
            assert_true(corner->normal[axis] == 127 * FACE_STEPS[face][axis]);
            assert_true(corner->mid_block[axis] == (centre - vertex_coordinate(corner, axis)) * 64);
        }
    }
    free(mesh.quads);
}

TEST(a_plant_is_upright_so_that_packs_wave_only_its_top)
{
    struct section_mesh mesh = mesh_alone(BLOCK_POPPY);
    assert_int_equal(mesh.group_sizes[CUTOUT][FACE_NONE], 4);
    for (int i = 0; i < 16; i++) {
        const struct terrain_vertex *vertex = &mesh.quads[i / 4].corners[i % 4];
        assert_true(vertex_coordinate(vertex, 1) ==
                    (vertex->uv[1] < vertex->mid_uv[1] ? 6.0f : 5.0f));
    }
    free(mesh.quads);
}

TEST(faces_that_nobody_can_see_are_left_out)
{
    const enum block pairs[][2] = {{BLOCK_STONE, BLOCK_DIRT},
                                   {BLOCK_RED_GLASS, BLOCK_RED_GLASS},
                                   {BLOCK_STONE, BLOCK_RED_GLASS},
                                   {BLOCK_BLUE_GLASS, BLOCK_RED_GLASS}};
    const int faces[] = {10, 10, 11, 12};
    for (int i = 0; i < 4; i++) {
        struct voxels plot = empty_plot();
        place(&plot, pairs[i][0], 8, 5, 8);
        place(&plot, pairs[i][1], 9, 5, 8);
        struct section_mesh mesh = mesh_plot(&plot, PLAIN);
        assert_int_equal(mesh.quad_count, faces[i]);
        free(mesh.quads);
    }
}

/* A corner of a floor that one block stands next to. */
static struct terrain_vertex occluded_corner(fv_settings settings)
{
    struct voxels plot = empty_plot();
    lay_sheet(&plot, BLOCK_STONE, 5, 2);
    place(&plot, BLOCK_STONE, 8, 6, 8);
    struct section_mesh mesh = mesh_plot(&plot, settings);
    struct terrain_vertex vertex = upward_vertex_at(&mesh, 8, 6, 8);
    free(mesh.quads);
    return vertex;
}

TEST(occlusion_goes_where_the_pack_asks)
{
    /* (1 + 1 + 1 + 0.2) / 4 of 255 */
    assert_memory_equal(occluded_corner(PLAIN).color, ((uint8_t[]){204, 204, 204, 255}), 4);
    assert_memory_equal(
        occluded_corner((fv_settings){.separate_ao = true, .ambient_occlusion = 1}).color,
        ((uint8_t[]){255, 255, 255, 204}), 4);
    assert_int_equal(occluded_corner((fv_settings){.ambient_occlusion = 0.25f}).color[0], 242);
    assert_int_equal(occluded_corner(PLAIN).light[LIGHT_SKY], 240);
}

TEST(a_corner_has_the_mean_light_of_four_cells_and_a_torch_its_emission)
{
    struct voxels plot = empty_plot();
    lay_sheet(&plot, BLOCK_STONE, 5, 2);
    place(&plot, BLOCK_TORCH, 8, 6, 8);
    struct section_mesh mesh = mesh_plot(&plot, PLAIN);

    assert_int_equal(upward_vertex_at(&mesh, 8, 6, 8).light[LIGHT_BLOCK], 4 * (14 + 13 + 13 + 12));
    assert_int_equal(upward_vertex_at(&mesh, 8.4375f, 6.625f, 8.4375f).mid_block[3], 14);
    free(mesh.quads);
}

TEST(water_has_a_two_sided_surface_at_eight_ninths)
{
    struct voxels plot = empty_plot();
    lay_sheet(&plot, BLOCK_STONE, 4, 1);
    lay_sheet(&plot, BLOCK_STONE, 5, 1);
    place(&plot, BLOCK_SEAGRASS, 8, 5, 8);
    struct section_mesh mesh = mesh_plot(&plot, PLAIN);
    assert_int_equal(mesh.group_sizes[TRANSLUCENT_LAYER][FACE_NONE], 2);

    for (uint32_t side = 0; side < 2; side++) {
        const struct terrain_vertex *corner = &mesh.quads[mesh.quad_count - 2 + side].corners[0];
        assert_float_equal(vertex_coordinate(corner, 1), 5 + 8 / 9.0f, 0.001f);
        assert_true(corner->normal[1] == (side ? -127 : 127));
        assert_int_equal(corner->block[0], 40000 + BLOCK_WATER);
        assert_int_equal(corner->block[1], 1);
    }
    assert_memory_equal(mesh.quads[mesh.quad_count - 2].corners[0].color, "\x3F\x76\xE4", 3);
    free(mesh.quads);
}

TEST(a_wall_torch_leans_the_way_that_it_faces)
{
    struct section_mesh mesh = mesh_alone(BLOCK_TORCH_EAST);
    for (uint32_t i = 0; i < 4 * mesh.quad_count; i++) {
        const struct terrain_vertex *vertex = &mesh.quads[i / 4].corners[i % 4];
        float from_west_wall = vertex_coordinate(vertex, 0) - 8;
        if (vertex_coordinate(vertex, 1) > 5.5f)
            assert_float_equal(from_west_wall, 0.24f, 0.07f);
        else
            assert_float_equal(from_west_wall, 0, 0.07f);
    }
    free(mesh.quads);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(a_cube_has_six_outward_faces_shaded_by_direction),
        cmocka_unit_test(a_plant_is_upright_so_that_packs_wave_only_its_top),
        cmocka_unit_test(faces_that_nobody_can_see_are_left_out),
        cmocka_unit_test(occlusion_goes_where_the_pack_asks),
        cmocka_unit_test(a_corner_has_the_mean_light_of_four_cells_and_a_torch_its_emission),
        cmocka_unit_test(water_has_a_two_sided_surface_at_eight_ninths),
        cmocka_unit_test(a_wall_torch_leans_the_way_that_it_faces),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
