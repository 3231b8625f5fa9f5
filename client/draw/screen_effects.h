/* What the game draws over the finished picture if the pack asks for it: the vignette, and the
 * ripples in water. */
#ifndef CLIENT_DRAW_SCREEN_EFFECTS_H
#define CLIENT_DRAW_SCREEN_EFFECTS_H

#include "client/draw/stage.h"

/* Starts from zero. Its GL objects are made when it is first needed. */
struct screen_effects {
    GLuint program;
    GLuint vertex_array;
};

/* Call it right after a frame, which leaves its target bound. Returns false on failure. */
bool screen_effects_draw(struct screen_effects *effects, const GladGLContext *gl,
                         const struct stage *stage);
void screen_effects_destroy(struct screen_effects *effects, const GladGLContext *gl);

#endif
