#version 330 compatibility

out vec2 screenCoord;

// A full-screen pass draws one quad, with texture coordinates from 0 to 1.
void main() {
    gl_Position = ftransform();
    screenCoord = gl_MultiTexCoord0.xy;
}
