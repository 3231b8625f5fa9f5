/* All geometry but terrain: gathered afresh for each frame, and drawn when the renderer asks for
 * its kind. */
#ifndef CLIENT_DRAW_BATCHES_H
#define CLIENT_DRAW_BATCHES_H

#include <fovea/fovea.h>
#include <glad/gl.h>

struct batch {
    fv_geometry geometry;
    fv_object object;
    size_t first_quad;
    size_t quad_count;
};

struct batches {
    const GladGLContext *gl;
    GLuint vertex_array;
    GLuint vertex_buffer;
    GLuint index_buffer;
    size_t indexed_quads;

    struct batch *list;
    size_t count;
    size_t capacity;
    fv_vertex (*quads)[4];
    size_t quad_count;
    size_t quad_capacity;
    bool failed; /* memory ran out since they were cleared */
};

void batches_create(struct batches *batches, const GladGLContext *gl);
void batches_destroy(struct batches *batches);
void batches_clear(struct batches *batches);

/* Starts a batch. What the object points to must last until the frame is drawn. */
void batches_start(struct batches *batches, fv_geometry geometry, const fv_object *object);

/* Adds a quad to the last batch, and works out its normal and tangent. */
void batches_add(struct batches *batches, const fv_vertex quad[4]);

/* Returns false if memory ran out, now or while they were gathered. */
bool batches_upload(struct batches *batches);
bool batches_draw(const struct batches *batches, fv_renderer *renderer, const fv_draw *draw);

#endif
