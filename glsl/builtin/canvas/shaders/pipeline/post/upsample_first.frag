// Starts the way back up, at the coarsest level.

#include canvas:shaders/internal/pass.glsl

uniform sampler2D cvu_input;

void main() { fragColor = textureLod(cvu_input, _cvv_texcoord, float(frxu_lod)); }
