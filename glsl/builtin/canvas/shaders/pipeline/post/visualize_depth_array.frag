// Shows the pass's layer of an array of depths in grey.

#include canvas:shaders/internal/pass.glsl

uniform sampler2DArray _cvu_input;

void main() {
    fragColor = vec4(texture(_cvu_input, vec3(_cvv_texcoord, float(frxu_layer))).rrr, 1.0);
}
