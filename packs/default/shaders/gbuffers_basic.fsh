#version 330 compatibility
// All that takes no light falls back to this program: outlines, glowing eyes, beacon beams.

#include "/lib/common.glsl"

uniform sampler2D gtexture;
uniform float alphaTestRef;

in vec2 atlasCoord;
in vec4 tint;

/* RENDERTARGETS: 0 */
layout(location = 0) out vec4 sceneColor;

void main() {
    vec4 color = texture(gtexture, atlasCoord) * tint;
    if (color.a < alphaTestRef) {
        discard;
    }
    sceneColor = vec4(toLinear(color.rgb), color.a);
}
