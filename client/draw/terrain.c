#include "client/draw/terrain.h"

#include "client/draw/culling.h"
#include "client/draw/mesher.h"
#include "client/draw/quads.h"
#include "client/draw/vertex_arrays.h"
#include "client/support.h"

#include <stdlib.h>
#include <string.h>

enum {
    DETAILED_CHUNKS = 3, /* from the centre */
};

enum terrain_buffer {
    VERTICES, /* this and the next are also the vertex array's bindings */
    ORIGINS,  /* one a section, chosen by a command's base instance */
    INDICES,  /* the translucent quads in order, then a run that all other quads share */
    COMMANDS,
    BUFFER_COUNT,
};

struct section {
    float origin[3]; /* from the world's corner, so that floats hold it exactly */
    struct section_mesh mesh;
    uint32_t first_quad;
    uint32_t first_translucent; /* among the translucent quads of all sections */
};

struct ranked {
    float distance;
    uint32_t index;
};

/* As glMultiDrawElementsIndirect reads it. */
struct draw_command {
    uint32_t count, instance_count, first_index, base_vertex, base_instance;
};

struct terrain {
    const GladGLContext *gl;
    GLuint vertex_array;
    GLuint buffers[BUFFER_COUNT];
    double corner[3];
    float offset[3]; /* from the camera to the corner */
    vec3 sorted_for; /* the block that the camera was in, from the corner */

    struct section *sections;
    struct ranked *near_to_far;
    size_t section_count;
    struct draw_command *commands;

    vec3 *translucent_centres;
    struct ranked *translucent_order;
    uint32_t (*indices)[6];
    uint32_t translucent_count;
};

const fv_vertex_layout TERRAIN_LAYOUT = {
    .position_scale = 1.0f / STEPS_PER_BLOCK,
    .position_bias = -POSITION_MARGIN,
};

#define AT(field) offsetof(struct terrain_vertex, field)
static const struct attribute_format TERRAIN_FORMAT[] = {
    {FV_ATTRIBUTE_POSITION, 3, GL_UNSIGNED_SHORT, false, AT(position)},
    {FV_ATTRIBUTE_LIGHT, 2, GL_UNSIGNED_BYTE, false, AT(light)},
    {FV_ATTRIBUTE_COLOR, 4, GL_UNSIGNED_BYTE, true, AT(color)},
    {FV_ATTRIBUTE_UV, 2, GL_UNSIGNED_SHORT, true, AT(uv)},
    {FV_ATTRIBUTE_MID_UV, 2, GL_UNSIGNED_SHORT, true, AT(mid_uv)},
    {FV_ATTRIBUTE_NORMAL, 3, GL_BYTE, true, AT(normal)},
    {FV_ATTRIBUTE_TANGENT, 4, GL_BYTE, true, AT(tangent)},
    {FV_ATTRIBUTE_MID_BLOCK, 4, GL_BYTE, false, AT(mid_block)},
    {FV_ATTRIBUTE_BLOCK, 2, GL_INT, false, AT(block)},
    {FV_ATTRIBUTE_ORIGIN, 3, GL_FLOAT, false, 0, ORIGINS},
};

struct meshing {
    const struct voxels *voxels;
    const struct block_models *models;
    struct section *sections;
    int chunks_across;
};

static bool mesh_job(void *context, int index)
{
    const struct meshing *meshing = context;
    int column = index % meshing->chunks_across;
    int row = index / meshing->chunks_across;
    int centre = meshing->chunks_across / 2;
    float distance = hypotf((float)(column - centre), (float)(row - centre));
    if (distance > (float)centre - 0.5f)
        return true;

    struct section_mesh meshes[SECTIONS_PER_CHUNK];
    bool meshed =
        mesh_chunk(meshing->voxels, meshing->models, meshing->voxels->west + column * CHUNK_SIZE,
                   meshing->voxels->north + row * CHUNK_SIZE, distance <= DETAILED_CHUNKS, meshes);
    for (int i = 0; i < SECTIONS_PER_CHUNK; i++) {
        meshing->sections[index * SECTIONS_PER_CHUNK + i] = (struct section){
            {(float)(column * CHUNK_SIZE), (float)(i * CHUNK_SIZE), (float)(row * CHUNK_SIZE)},
            meshes[i]};
    }
    return meshed;
}

/* Keeps the sections that have quads. */
static bool mesh_sections(struct terrain *terrain, const struct voxels *voxels,
                          const struct block_models *models)
{
    int across = voxels->size / CHUNK_SIZE;
    size_t count = (size_t)(across * across) * SECTIONS_PER_CHUNK;
    terrain->sections = calloc(count, sizeof *terrain->sections);
    if (!terrain->sections)
        return false;

    bool meshed = run_jobs(mesh_job, &(struct meshing){voxels, models, terrain->sections, across},
                           across * across);
    for (size_t i = 0; i < count; i++) {
        if (terrain->sections[i].mesh.quads)
            terrain->sections[terrain->section_count++] = terrain->sections[i];
    }
    return meshed;
}

static uint32_t translucent_quads(const struct section *section)
{
    return section->mesh.group_sizes[TRANSLUCENT_LAYER][FACE_NONE];
}

static void find_translucent_centres(struct terrain *terrain, const struct section *section)
{
    uint32_t count = translucent_quads(section);
    const struct terrain_quad *quads = section->mesh.quads + section->mesh.quad_count - count;
    for (uint32_t i = 0; i < count; i++) {
        const struct terrain_vertex *corners = quads[i].corners;
        for (int axis = 0; axis < 3; axis++) {
            float steps = (float)(corners[0].position[axis] + corners[2].position[axis]) / 2;
            terrain->translucent_centres[section->first_translucent + i][axis] =
                section->origin[axis] + steps / STEPS_PER_BLOCK - POSITION_MARGIN;
        }
    }
}

static void upload_sections(struct terrain *terrain, uint32_t quad_count)
{
    const GladGLContext *gl = terrain->gl;
    const GLsizeiptr quad_size = sizeof(struct terrain_quad);
    gl->NamedBufferData(terrain->buffers[VERTICES], quad_count * quad_size, NULL, GL_STATIC_DRAW);
    gl->NamedBufferData(terrain->buffers[ORIGINS],
                        (GLsizeiptr)(terrain->section_count * sizeof(vec3)), NULL, GL_STATIC_DRAW);

    for (size_t i = 0; i < terrain->section_count; i++) {
        struct section *section = &terrain->sections[i];
        if (!section->mesh.quads)
            continue;

        find_translucent_centres(terrain, section);
        gl->NamedBufferSubData(terrain->buffers[ORIGINS], (GLintptr)(i * sizeof(vec3)),
                               sizeof(vec3), section->origin);
        gl->NamedBufferSubData(terrain->buffers[VERTICES], section->first_quad * quad_size,
                               section->mesh.quad_count * quad_size, section->mesh.quads);
        free(section->mesh.quads);
        section->mesh.quads = NULL;
    }
}

static bool fill_buffers(struct terrain *terrain)
{
    uint32_t quad_count = 0;
    uint32_t largest = 0;
    for (size_t i = 0; i < terrain->section_count; i++) {
        struct section *section = &terrain->sections[i];
        section->first_quad = quad_count;
        section->first_translucent = terrain->translucent_count;
        quad_count += section->mesh.quad_count;
        terrain->translucent_count += translucent_quads(section);
        largest = section->mesh.quad_count > largest ? section->mesh.quad_count : largest;
    }

    /* One more of each, since calloc may answer a count of zero with NULL. */
    size_t indexed = terrain->translucent_count + largest;
    terrain->near_to_far = calloc(terrain->section_count + 1, sizeof(struct ranked));
    terrain->commands = calloc(terrain->section_count * GROUP_COUNT + 1, sizeof *terrain->commands);
    terrain->translucent_centres = calloc(terrain->translucent_count + 1, sizeof(vec3));
    terrain->translucent_order = calloc(largest + 1, sizeof(struct ranked));
    terrain->indices = calloc(indexed + 1, sizeof *terrain->indices);
    if (!terrain->near_to_far || !terrain->commands || !terrain->translucent_centres ||
        !terrain->translucent_order || !terrain->indices)
        return false;

    for (uint32_t i = 0; i < largest; i++)
        quad_indices(i, terrain->indices[terrain->translucent_count + i]);
    terrain->gl->NamedBufferData(terrain->buffers[INDICES],
                                 (GLsizeiptr)(indexed * sizeof *terrain->indices), terrain->indices,
                                 GL_DYNAMIC_DRAW);
    upload_sections(terrain, quad_count);
    return true;
}

struct terrain *terrain_create(const GladGLContext *gl, const struct voxels *voxels,
                               const struct block_models *models)
{
    struct terrain *terrain = malloc(sizeof *terrain);
    if (!terrain)
        return NULL;

    *terrain = (struct terrain){
        .gl = gl,
        .vertex_array = create_vertex_array(gl, TERRAIN_FORMAT, LENGTH_OF(TERRAIN_FORMAT)),
        .corner = {voxels->west, 0, voxels->north},
        .sorted_for = {INFINITY},
    };
    gl->CreateBuffers(BUFFER_COUNT, terrain->buffers);
    if (!mesh_sections(terrain, voxels, models) || !fill_buffers(terrain)) {
        terrain_destroy(terrain);
        return NULL;
    }

    GLuint array = terrain->vertex_array;
    gl->VertexArrayVertexBuffer(array, VERTICES, terrain->buffers[VERTICES], 0,
                                sizeof(struct terrain_vertex));
    gl->VertexArrayVertexBuffer(array, ORIGINS, terrain->buffers[ORIGINS], 0, sizeof(vec3));
    gl->VertexArrayBindingDivisor(array, ORIGINS, 1);
    gl->VertexArrayElementBuffer(array, terrain->buffers[INDICES]);
    return terrain;
}

void terrain_destroy(struct terrain *terrain)
{
    if (!terrain)
        return;

    terrain->gl->DeleteVertexArrays(1, &terrain->vertex_array);
    terrain->gl->DeleteBuffers(BUFFER_COUNT, terrain->buffers);
    for (size_t i = 0; i < terrain->section_count; i++)
        free(terrain->sections[i].mesh.quads);
    free(terrain->sections);
    free(terrain->near_to_far);
    free(terrain->commands);
    free(terrain->translucent_centres);
    free(terrain->translucent_order);
    free(terrain->indices);
    free(terrain);
}

static int nearer_first(const void *left, const void *right)
{
    const struct ranked *a = left;
    const struct ranked *b = right;
    if (a->distance != b->distance)
        return a->distance < b->distance ? -1 : 1;
    return (a->index > b->index) - (a->index < b->index);
}

static void sort_translucent(struct terrain *terrain, const struct section *section)
{
    uint32_t count = translucent_quads(section);
    vec3 *centres = &terrain->translucent_centres[section->first_translucent];
    struct ranked *order = terrain->translucent_order;

    for (uint32_t i = 0; i < count; i++)
        order[i] = (struct ranked){glm_vec3_distance2(centres[i], terrain->sorted_for), i};
    qsort(order, count, sizeof *order, nearer_first);
    for (uint32_t i = 0; i < count; i++)
        quad_indices(order[count - 1 - i].index, terrain->indices[section->first_translucent + i]);
}

void terrain_set_camera(struct terrain *terrain, const double position[3])
{
    vec3 block;
    for (int axis = 0; axis < 3; axis++) {
        terrain->offset[axis] = (float)(terrain->corner[axis] - position[axis]);
        block[axis] = floorf(-terrain->offset[axis]) + 0.5f;
    }
    if (glm_vec3_eqv(block, terrain->sorted_for))
        return;
    glm_vec3_copy(block, terrain->sorted_for);

    for (uint32_t i = 0; i < terrain->section_count; i++) {
        vec3 centre;
        glm_vec3_adds(terrain->sections[i].origin, CHUNK_SIZE / 2.0f, centre);
        terrain->near_to_far[i] = (struct ranked){glm_vec3_distance2(centre, block), i};
        sort_translucent(terrain, &terrain->sections[i]);
    }
    qsort(terrain->near_to_far, terrain->section_count, sizeof(struct ranked), nearer_first);
    terrain->gl->NamedBufferSubData(
        terrain->buffers[INDICES], 0,
        (GLsizeiptr)(terrain->translucent_count * sizeof *terrain->indices), terrain->indices);
}

/* Writes a command for each run of visible groups, and returns how many. */
static size_t write_commands(const struct terrain *terrain, uint32_t index, int layer,
                             const fv_view *view, struct draw_command *commands)
{
    const struct section *section = &terrain->sections[index];
    vec3 corner;
    for (int axis = 0; axis < 3; axis++)
        corner[axis] = section->origin[axis] + terrain->offset[axis];
    if (!section_is_visible(view, corner))
        return 0;

    uint32_t quad = section->first_quad;
    for (int i = 0; i < layer * GROUP_COUNT; i++)
        quad += section->mesh.group_sizes[i / GROUP_COUNT][i % GROUP_COUNT];
    uint32_t first_index =
        6 * (layer == TRANSLUCENT_LAYER ? section->first_translucent : terrain->translucent_count);

    size_t count = 0;
    bool in_run = false;
    for (enum face group = 0; group <= FACE_NONE; group++) {
        uint32_t size = section->mesh.group_sizes[layer][group];
        if (size == 0)
            continue;

        bool visible = facing_is_visible(view, corner, group);
        if (visible && in_run)
            commands[count - 1].count += 6 * size;
        else if (visible)
            commands[count++] = (struct draw_command){6 * size, 1, first_index, 4 * quad, index};
        in_run = visible;
        quad += size;
    }
    return count;
}

bool terrain_draw(struct terrain *terrain, fv_renderer *renderer, const fv_draw *draw)
{
    int layer = (int)(draw->geometry - FV_GEOMETRY_TERRAIN_SOLID);
    size_t count = 0;
    for (size_t i = 0; i < terrain->section_count; i++) {
        size_t rank = layer == TRANSLUCENT_LAYER ? terrain->section_count - 1 - i : i;
        count += write_commands(terrain, terrain->near_to_far[rank].index, layer, &draw->view,
                                &terrain->commands[count]);
    }
    if (count == 0)
        return true;

    fv_object object = {0};
    glm_vec3_copy(terrain->offset, object.offset);
    if (!fv_frame_object(renderer, &object))
        return false;

    const GladGLContext *gl = terrain->gl;
    gl->NamedBufferData(terrain->buffers[COMMANDS], (GLsizeiptr)(count * sizeof *terrain->commands),
                        terrain->commands, GL_STREAM_DRAW);
    gl->BindVertexArray(terrain->vertex_array);
    gl->BindBuffer(GL_DRAW_INDIRECT_BUFFER, terrain->buffers[COMMANDS]);
    gl->MultiDrawElementsIndirect(draw->primitive, GL_UNSIGNED_INT, NULL, (GLsizei)count, 0);
    return true;
}
