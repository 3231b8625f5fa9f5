// Copies the pass's level of an image.

#include canvas:shaders/internal/pass.glsl

uniform sampler2D _cvu_input;

void main() { fragColor = textureLod(_cvu_input, _cvv_texcoord, float(frxu_lod)); }
