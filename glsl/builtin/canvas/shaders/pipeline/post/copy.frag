// Copies an image.

#include canvas:shaders/internal/pass.glsl

uniform sampler2D _cvu_input;

void main() { fragColor = texture(_cvu_input, _cvv_texcoord); }
