#version 330 compatibility
// Without a final program, the picture is colortex0.

in vec2 coord;

uniform sampler2D colortex0;

void main() {
    gl_FragColor = textureLod(colortex0, coord, 0.0);
}
