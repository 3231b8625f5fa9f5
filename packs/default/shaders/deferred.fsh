#version 330 compatibility
// Paints the sky where nothing was drawn, and darkens and fogs the rest.

#include "/lib/common.glsl"
#include "/lib/sky.glsl"
#include "/lib/fog.glsl"

uniform sampler2D colortex0;
uniform sampler2D colortex6;
uniform sampler2D depthtex0;
#ifdef DISTANT_HORIZONS
uniform sampler2D dhDepthTex0;
uniform mat4 dhProjectionInverse;
#endif

in vec2 screenCoord;

/* RENDERTARGETS: 0,4 */
layout(location = 0) out vec4 sceneColor;
layout(location = 1) out vec3 opaqueColor;

void main() {
    float depth = texture(depthtex0, screenCoord).r;
    vec3 playerPosition = screenToPlayer(screenCoord, depth);
    vec4 surface = texture(colortex0, screenCoord);
    vec3 color = surface.rgb;
    bool isSky = depth == 1.0;

#ifdef SSAO
    if (!isSky && depth > HAND_DEPTH) {
        color *= mix(1.0, smoothed(colortex6, screenCoord).r, surface.a);
    }
#endif
#ifdef DISTANT_HORIZONS
    // Far terrain has a depth buffer and a projection of its own.
    float farDepth = texture(dhDepthTex0, screenCoord).r;
    if (isSky && farDepth < 1.0) {
        vec4 view = dhProjectionInverse * vec4(vec3(screenCoord, farDepth) * 2.0 - 1.0, 1.0);
        playerPosition = viewToPlayer(view.xyz / view.w);
        isSky = false;
    }
#endif

    color = isSky ? skyWithClouds(normalize(playerPosition)) : color;
    sceneColor = vec4(addFog(color, playerPosition, isSky), 1.0);
    // From under water, what is above the surface has only air in front of it.
    opaqueColor = isEyeInWater == 1 && playerPosition.y > 0.0 ? color : sceneColor.rgb;
}
