// The vertex stage of every full-screen pass.

out vec2 screenCoord;

void main() {
    gl_Position = ftransform();
    screenCoord = gl_MultiTexCoord0.xy;
}
