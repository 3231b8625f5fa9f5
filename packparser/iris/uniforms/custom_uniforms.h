/* The pack's own uniforms and variables, worked out on the CPU once a frame. */
#ifndef PACKPARSER_IRIS_UNIFORMS_CUSTOM_UNIFORMS_H
#define PACKPARSER_IRIS_UNIFORMS_CUSTOM_UNIFORMS_H

#include "base/arena.h"

struct custom_uniforms;
struct load;

/* Lays out the frame block, fills the table's slots, and compiles the pack's expressions. */
const struct custom_uniforms *custom_uniforms_compile(struct load *load);

/* What smooth() and random() remember between frames. The same frames give the same values. */
struct custom_uniform_state;

struct custom_uniform_state *custom_uniform_state_create(struct arena *arena,
                                                         const struct custom_uniforms *uniforms);

/* Reads the built-in and host uniforms in the frame block, and writes the custom ones after them.
 * It allocates nothing and looks up no name. */
void custom_uniforms_evaluate(const struct custom_uniforms *uniforms,
                              struct custom_uniform_state *state, void *frame_block);

#endif
