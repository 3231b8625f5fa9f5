// One triangle that covers the screen.

out vec2 coord;

void main() {
    coord = 2.0 * vec2(gl_VertexID & 1, gl_VertexID >> 1);
    gl_Position = vec4(2.0 * coord - 1.0, 0.0, 1.0);
}
