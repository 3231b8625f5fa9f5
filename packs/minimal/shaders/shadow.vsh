#version 330 compatibility

out vec2 atlasCoord;

void main() {
    // In this program the matrices are those of a camera that looks from the sun, or the moon.
    gl_Position = ftransform();
    atlasCoord = (gl_TextureMatrix[0] * gl_MultiTexCoord0).xy;
}
