#version 330 compatibility
// Rain and snow take the colour of the sky's light.

#include "/lib/common.glsl"
#include "/lib/sky.glsl"

uniform sampler2D gtexture;

in vec2 atlasCoord;
in vec4 tint;

/* RENDERTARGETS: 0 */
layout(location = 0) out vec4 sceneColor;

void main() {
    sceneColor = vec4(1.4 * skyAmbience(), 0.22 * texture(gtexture, atlasCoord).a * tint.a);
}
