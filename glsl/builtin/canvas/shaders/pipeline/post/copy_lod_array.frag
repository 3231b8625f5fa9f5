// Copies the pass's level and layer of an array.

#include canvas:shaders/internal/pass.glsl

uniform sampler2DArray _cvu_input;

void main() {
    fragColor = textureLod(_cvu_input, vec3(_cvv_texcoord, float(frxu_layer)), float(frxu_lod));
}
