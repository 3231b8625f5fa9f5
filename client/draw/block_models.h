/* The quads of each block state, made once for an atlas and a pack. */
#ifndef CLIENT_DRAW_BLOCK_MODELS_H
#define CLIENT_DRAW_BLOCK_MODELS_H

#include "client/art/atlas.h"
#include "client/world/blocks.h"

enum {
    MAX_MODEL_QUADS = 18,
    STEPS_PER_BLOCK = 2048, /* positions lie on a grid this fine */
};

struct model_quad {
    fv_vertex corners[4]; /* from 0 to 1 across the block */
    enum face facing;     /* FACE_NONE if it is slanted, or is to be lit evenly */
    bool on_boundary;     /* it lies against the neighbour that it faces */
    bool tinted;
};

struct block_model {
    struct model_quad quads[MAX_MODEL_QUADS];
    int quad_count;
    int32_t id;
    fv_geometry layer;
};

struct block_models {
    struct block_model of[BLOCK_COUNT];
    fv_settings settings;
};

/* With a NULL pipeline, blocks have no ids and are lit as in the plain game. */
void block_models_build(struct block_models *models, const struct atlas *atlas,
                        const fv_pipeline *pipeline);

#endif
