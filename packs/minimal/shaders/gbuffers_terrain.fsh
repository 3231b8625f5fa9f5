#version 330 compatibility

#include "/settings.glsl"

uniform sampler2D gtexture; // the block atlas
uniform sampler2D lightmap; // the game's colour for each pair of light levels
uniform sampler2D shadowtex0;
uniform float alphaTestRef;
uniform vec3 fogColor;
uniform float fogStart;
uniform float fogEnd;
uniform float far; // the render distance

in vec2 atlasCoord;
in vec2 lightCoord;
in vec4 tint;
in vec3 shadowCoord;
in float facing;
in float cameraDistance;

// This comment is a directive: output 0 goes to colortex0.
/* RENDERTARGETS: 0 */
layout(location = 0) out vec4 color;

// The sun is hidden if the shadow map holds something nearer to it than this fragment.
bool inShadow() {
    bool onMap = all(lessThan(abs(shadowCoord - 0.5), vec3(0.5)));
    return facing <= 0.0 || (onMap && texture(shadowtex0, shadowCoord.xy).r < shadowCoord.z);
}

void main() {
    color = texture(gtexture, atlasCoord) * tint;
    if (color.a < alphaTestRef) {
        discard;
    }

    color.rgb *= texture(lightmap, lightCoord).rgb;
    if (inShadow()) {
        // A shadow takes away sky light only, so it leaves caves and torches alone.
        color.rgb *= mix(1.0, SHADOW_BRIGHTNESS, max(lightCoord.y - lightCoord.x, 0.0));
    }

    // fogEnd is how far one sees through the air or the water, which may be beyond the terrain.
    float haze = clamp((cameraDistance - fogStart) / (fogEnd - fogStart), 0.0, 1.0);
    float edge = smoothstep(0.9 * far, far, cameraDistance);
    color.rgb = mix(color.rgb, fogColor, max(haze, edge));
}
