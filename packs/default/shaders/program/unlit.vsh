// The vertex stage of what needs no light.

out vec2 atlasCoord;
out vec4 tint;

void main() {
    gl_Position = ftransform();
    atlasCoord = (gl_TextureMatrix[0] * gl_MultiTexCoord0).xy;
    tint = gl_Color;
}
