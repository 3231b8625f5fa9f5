#version 330 compatibility

uniform sampler2D gtexture;

in vec2 atlasCoord;

void main() {
    // Depth lands in shadowtex0 by itself. All that is left is to let light through the holes.
    if (texture(gtexture, atlasCoord).a < 0.1) {
        discard;
    }
}
