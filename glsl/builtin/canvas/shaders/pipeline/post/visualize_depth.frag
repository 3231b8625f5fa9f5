// Shows a depth image as the distance along the view, which is white at the render distance.

#include frex:shaders/api/view.glsl
#include canvas:shaders/internal/pass.glsl

uniform sampler2D _cvu_input;

void main() {
    float depth = texture(_cvu_input, _cvv_texcoord).r;
    vec4 seen = frx_inverseProjectionMatrix * vec4(0.0, 0.0, 2.0 * depth - 1.0, 1.0);
    fragColor = vec4(vec3(-seen.z / seen.w / frx_viewDistance), 1.0);
}
