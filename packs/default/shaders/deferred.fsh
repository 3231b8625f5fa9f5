#version 330 compatibility
// Paints the sky where nothing was drawn, and fogs the rest.

#include "/lib/common.glsl"
#include "/lib/sky.glsl"
#include "/lib/fog.glsl"

uniform sampler2D colortex0;
uniform sampler2D depthtex0;

in vec2 screenCoord;

/* RENDERTARGETS: 0,4 */
layout(location = 0) out vec4 sceneColor;
layout(location = 1) out vec3 opaqueColor;

void main() {
    float depth = texture(depthtex0, screenCoord).r;
    vec3 playerPosition = screenToPlayer(screenCoord, depth);
    vec3 color = texture(colortex0, screenCoord).rgb;
    if (depth == 1.0) {
        color = skyWithClouds(normalize(playerPosition));
    }

    sceneColor = vec4(addFog(color, playerPosition), 1.0);
    // From under water, what is above the surface has only air in front of it.
    opaqueColor = isEyeInWater == 1 && playerPosition.y > 0.0 ? color : sceneColor.rgb;
}
