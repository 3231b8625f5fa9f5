// Shows the pass's level of a cube map around the camera.

#include frex:shaders/api/view.glsl
#include canvas:shaders/internal/pass.glsl

uniform samplerCube _cvu_input;

void main() {
    vec4 seen = frx_inverseProjectionMatrix * vec4(2.0 * _cvv_texcoord - 1.0, 0.0, 1.0);
    fragColor = textureLod(_cvu_input, mat3(frx_inverseViewMatrix) * seen.xyz, float(frxu_lod));
}
