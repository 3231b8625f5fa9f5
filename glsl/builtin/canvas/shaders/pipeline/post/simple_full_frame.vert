// The vertex stage of a full-screen pass.

#include canvas:shaders/pipeline/pipeline.glsl

out vec2 _cvv_texcoord;

void main() {
    _cvv_texcoord = in_uv;
    gl_Position = vec4(2.0 * in_uv - 1.0, 0.0, 1.0);
}
