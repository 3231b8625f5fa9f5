/* What each block looks like from afar. */
#ifndef CLIENT_FAR_PALETTE_H
#define CLIENT_FAR_PALETTE_H

#include "client/draw/block_models.h"

struct paint {
    float top[4];  /* the mean of the texture, before the tint */
    float side[3]; /* what shows between the tops of a slope, if it is not the same */
    fv_far_material material;
    int32_t id;
};

struct palette {
    struct paint of[BLOCK_COUNT];
    bool shades_faces; /* by their direction, as the game does */
};

void palette_build(struct palette *palette, const struct atlas *atlas,
                   const struct block_models *models);

/* The colour of a face, with the tints of its place. */
void palette_color(const struct palette *palette, enum block block, enum face face,
                   const float (*tints)[3], uint8_t color[4]);

#endif
