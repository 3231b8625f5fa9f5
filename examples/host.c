/* A minimal host: a window, four chunks in a vertex format of its own, and any shader pack.
 *
 *     cc host.c -o host $(pkg-config --cflags --libs fovea glfw3 gl)
 *     ./host PACK [FRAME.ppm]
 *
 * With a second argument it saves a frame and ends. docs/embedding.md walks through it. */
#include <fovea/fovea.h>

#define GL_GLEXT_PROTOTYPES
#define GLFW_INCLUDE_GLCOREARB
#include <GLFW/glfw3.h>

#include <stdio.h>
#include <stdlib.h>

#define CHUNK 16 /* blocks along each edge */
#define CHUNKS 4
#define FLOOR 64 /* the height at which the chunks start */
#define FRAMES_BEFORE_SAVING 8

/* Twenty bytes, with the position relative to the chunk. The atlas has just one tile. */
struct vertex {
    uint8_t position[3], light[2], uv[2], color[3];
    int8_t normal[3], tangent[4];
    uint8_t padding;
    int16_t block;
};

/* GL unpacks most of it. These replace the two attributes that the vertex does not hold whole. */
static const char LAYOUT[] = "vec2 fv_mid_uv() { return vec2(0.5); }\n"
                             "vec2 fv_block() { return vec2(fv_Block.x, 0.0); }\n";

/* The corners of each face, counter-clockwise, as bits: 1 is x, 2 is y and 4 is z. */
static const int FACES[6][4] = {{0, 4, 6, 2}, {5, 1, 3, 7}, {0, 1, 5, 4},
                                {6, 7, 3, 2}, {1, 0, 2, 3}, {4, 5, 7, 6}};

/* A lawn, with a pillar in each chunk. */
static int height_at(int x, int z)
{
    return x / 2 == 3 && z / 2 == 4 ? 7 : 1;
}

static struct vertex *add_face(struct vertex *end, const int cell[3], int face, int32_t id)
{
    fv_vertex quad[4] = {{.uv = {0, 1}}, {.uv = {1, 1}}, {.uv = {1, 0}}, {.uv = {0, 0}}};
    for (int corner = 0; corner < 4; corner++) {
        for (int axis = 0; axis < 3; axis++)
            quad[corner].position[axis] = (float)(cell[axis] + (FACES[face][corner] >> axis & 1));
    }
    fv_quad_finish(quad);

    const bool grass = cell[1] == 0;
    for (int i = 0; i < 6; i++) {
        const fv_vertex *full = &quad[(int[]){0, 1, 2, 2, 3, 0}[i]];
        const float *position = full->position;
        *end++ = (struct vertex){
            .position = {(uint8_t)position[0], (uint8_t)position[1], (uint8_t)position[2]},
            .light = {0, 240},
            .uv = {(uint8_t)full->uv[0], (uint8_t)full->uv[1]},
            .color = {grass ? 110 : 200, 190, grass ? 70 : 180},
            .normal = {full->normal[0], full->normal[1], full->normal[2]},
            .tangent = {full->tangent[0], full->tangent[1], full->tangent[2], full->tangent[3]},
            .block = (int16_t)id,
        };
    }
    return end;
}

static void set_attribute(fv_attribute attribute, int size, GLenum type, bool unit, size_t offset)
{
    glEnableVertexAttribArray(attribute);
    glVertexAttribPointer(attribute, size, type, unit, sizeof(struct vertex), (void *)offset);
}

/* Block ids are the pack's own, so meshing follows the load. Returns the number of vertices. */
static GLsizei upload_chunk(const fv_pipeline *pipeline)
{
    const int32_t grass = fv_pipeline_block_id(pipeline, &(fv_block){.name = "grass_block"});
    const int32_t stone = fv_pipeline_block_id(pipeline, &(fv_block){.name = "stone"});
    static struct vertex vertices[CHUNK * CHUNK * CHUNK * 36];
    struct vertex *end = vertices;
    for (int i = 0; i < CHUNK * CHUNK * CHUNK; i++) {
        const int cell[3] = {i % CHUNK, i / CHUNK / CHUNK, i / CHUNK % CHUNK};
        for (int face = 0; face < 6 && cell[1] < height_at(cell[0], cell[2]); face++)
            end = add_face(end, cell, face, cell[1] == 0 ? grass : stone);
    }

    glBufferData(GL_ARRAY_BUFFER, (char *)end - (char *)vertices, vertices, GL_STATIC_DRAW);
#define AT(field) offsetof(struct vertex, field)
    set_attribute(FV_ATTRIBUTE_POSITION, 3, GL_UNSIGNED_BYTE, false, AT(position));
    set_attribute(FV_ATTRIBUTE_LIGHT, 2, GL_UNSIGNED_BYTE, false, AT(light));
    set_attribute(FV_ATTRIBUTE_UV, 2, GL_UNSIGNED_BYTE, false, AT(uv));
    set_attribute(FV_ATTRIBUTE_COLOR, 3, GL_UNSIGNED_BYTE, true, AT(color));
    set_attribute(FV_ATTRIBUTE_NORMAL, 3, GL_BYTE, true, AT(normal));
    set_attribute(FV_ATTRIBUTE_TANGENT, 4, GL_BYTE, true, AT(tangent));
    set_attribute(FV_ATTRIBUTE_BLOCK, 1, GL_SHORT, false, AT(block));
    return (GLsizei)(end - vertices);
}

/* The lightmap is left unset, which makes it white. */
static void set_atlas(fv_renderer *renderer)
{
    uint32_t texels[16 * 16];
    for (uint32_t i = 0; i < 16 * 16; i++)
        texels[i] = 0xFF000000 | 0x010101 * (180 + i * i * 2654435761u % 61);

    fv_texture atlas = {.width = 16, .height = 16};
    glCreateTextures(GL_TEXTURE_2D, 1, &atlas.color);
    glTextureStorage2D(atlas.color, 1, GL_RGBA8, 16, 16);
    glTextureSubImage2D(atlas.color, 0, 0, 0, 16, 16, GL_RGBA, GL_UNSIGNED_BYTE, texels);
    glTextureParameteri(atlas.color, GL_TEXTURE_MAG_FILTER, GL_NEAREST);
    fv_renderer_set_texture(renderer, FV_TEXTURE_BLOCK_ATLAS, &atlas);
}

/* The camera looks north and 16 degrees down, and sees 70 degrees from top to bottom. */
static fv_world describe_world(float aspect, double seconds, double seconds_before)
{
    return (fv_world){
        .camera = {.position = {0, FLOOR + 9, 22},
                   .view = {1, 0, 0, 0, 0, 0.96f, 0.28f, 0, 0, -0.28f, 0.96f, 0, 0, 0, 0, 1},
                   .projection = {[0] = 1.428f / aspect,
                                  [5] = 1.428f,
                                  [10] = -1.0002f,
                                  [11] = -1,
                                  [14] = -0.10001f},
                   .render_distance = 128},
        .time = {.ticks = 1500 + (int64_t)(seconds * 20),
                 .frame_seconds = (float)(seconds - seconds_before)},
        .sky = {.color = {0.47f, 0.65f, 1}, .fog_color = {0.75f, 0.85f, 1}},
        .player = {.eye_light = {0, 15}, .screen_brightness = 0.5f},
    };
}

/* The loop comes by the terrain twice if the pack has shadows: for the sun, and for the camera. */
static bool draw_frame(fv_renderer *renderer, const fv_world *world, GLuint array, GLsizei count)
{
    if (!fv_frame_begin(renderer, world))
        return false;

    const double *camera = world->camera.position;
    fv_draw draw;
    while (fv_frame_next(renderer, &draw)) {
        if (draw.geometry != FV_GEOMETRY_TERRAIN_SOLID)
            continue;
        glBindVertexArray(array);
        for (int i = 0; i < CHUNKS; i++) {
            const int origin[3] = {(i % 2 - 1) * CHUNK, FLOOR, (i / 2 - 1) * CHUNK};
            fv_object chunk = {0};
            for (int axis = 0; axis < 3; axis++)
                chunk.offset[axis] = (float)(origin[axis] - camera[axis]);
            fv_frame_object(renderer, &chunk);
            glDrawArrays(draw.primitive, 0, count);
        }
    }
    return true;
}

static bool save_frame(const char *path, int width, int height)
{
    uint8_t *row = malloc((size_t)width * 3);
    FILE *file = row ? fopen(path, "wb") : NULL;
    bool saved = file && fprintf(file, "P6\n%d %d\n255\n", width, height) > 0;
    for (int y = height - 1; saved && y >= 0; y--) {
        glReadPixels(0, y, width, 1, GL_RGB, GL_UNSIGNED_BYTE, row);
        saved = fwrite(row, 3, (size_t)width, file) == (size_t)width;
    }
    free(row);
    if (file && fclose(file) == 0 && saved)
        return true;
    perror(path);
    return false;
}

static bool run(GLFWwindow *window, fv_renderer *renderer, const char *output)
{
    GLuint array, buffer;
    glCreateVertexArrays(1, &array);
    glCreateBuffers(1, &buffer);
    glBindVertexArray(array);
    glBindBuffer(GL_ARRAY_BUFFER, buffer);
    set_atlas(renderer);

    GLsizei count = 0;
    double before = 0;
    for (int frames = 0; !glfwWindowShouldClose(window); glfwSwapBuffers(window)) {
        glfwPollEvents();
        float progress = 0;
        const fv_load_state state = fv_renderer_load_poll(renderer, &progress);
        if (state == FV_LOAD_FAILED)
            return false;
        if (state == FV_LOAD_DONE) {
            count = upload_chunk(fv_renderer_pipeline(renderer));
            glfwSetTime(0);
        }

        int width, height;
        glfwGetFramebufferSize(window, &width, &height);
        if (!fv_renderer_pipeline(renderer) || width == 0 || height == 0) {
            glClearBufferfv(GL_COLOR, 0, (float[]){0, progress / 4, progress / 2, 1});
            continue;
        }

        const double now = glfwGetTime();
        const fv_world world = describe_world((float)width / (float)height, now, before);
        before = now;
        if (!fv_renderer_set_target(renderer, 0, width, height) ||
            !draw_frame(renderer, &world, array, count))
            return false;
        if (output && ++frames == FRAMES_BEFORE_SAVING)
            return save_frame(output, width, height);
    }
    return true;
}

int main(int count, char **words)
{
    GLFWwindow *window = NULL;
    if (count > 1 && glfwInit()) {
        glfwWindowHint(GLFW_CONTEXT_VERSION_MAJOR, 4);
        glfwWindowHint(GLFW_CONTEXT_VERSION_MINOR, 5);
        glfwWindowHint(GLFW_OPENGL_PROFILE, GLFW_OPENGL_CORE_PROFILE);
        window = glfwCreateWindow(640, 360, "A minimal host", NULL, NULL);
    }
    if (!window) {
        fputs(count > 1 ? "no window with OpenGL 4.5\n" : "usage: host PACK [FRAME.ppm]\n", stderr);
        return 2;
    }
    glfwMakeContextCurrent(window);

    fv_diagnostics *diagnostics = fv_diagnostics_create();
    fv_pack *pack = fv_pack_open(&(fv_pack_desc){.path = words[1]}, diagnostics);
    fv_renderer *renderer =
        fv_renderer_create(&(fv_renderer_desc){.gl_loader = glfwGetProcAddress}, diagnostics);
    const fv_pipeline_desc desc = {.terrain_layout.glsl = LAYOUT};
    const bool fine = pack && renderer && fv_renderer_load_begin(renderer, pack, &desc) &&
                      run(window, renderer, words[2]);
    fv_renderer_destroy(renderer);
    fv_pack_close(pack);

    const fv_diagnostic *entry;
    for (size_t i = 0; (entry = fv_diagnostics_get(diagnostics, i)); i++) {
        if (entry->severity == FV_ERROR)
            fprintf(stderr, "%s:%d: %s\n", entry->file, entry->line, entry->message);
    }
    fv_diagnostics_destroy(diagnostics);
    glfwTerminate();
    return !fine;
}
