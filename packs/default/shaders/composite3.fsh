#version 330 compatibility
// Turns linear light into a picture.

#include "/lib/common.glsl"

uniform sampler2D colortex0;
uniform sampler2D colortex5;
uniform sampler2D colortex7;

in vec2 screenCoord;

/* RENDERTARGETS: 1 */
layout(location = 0) out vec4 picture;

// Eyes open wider at night and underground.
float exposure() {
    float brightness = inOverworld() ? daylight * sqrt(outdoors) : 0.4;
    return EXPOSURE * mix(2.6, 1.0, brightness);
}

// Highlights roll off gently, and an S-curve brings back the contrast that this costs.
vec3 toneMap(vec3 color) {
    color = pow(1.0 - exp(-1.25 * color), vec3(1.0 / 2.2));
    return mix(color, smoothstep(0.0, 1.0, color), 0.35);
}

// Under water the view sways a little.
vec2 wavering(vec2 coord) {
    vec2 sway = sin(coord.yx * vec2(22.0, 31.0) + frameTimeCounter * 2.0);
    return isEyeInWater == 1 ? coord + 0.0012 * sway : coord;
}

void main() {
    vec3 color = textureLod(colortex0, wavering(screenCoord), 0.0).rgb;
#ifdef SHADOWS
#ifdef LIGHT_SHAFTS
    color += smoothed(colortex7, screenCoord).rgb;
#endif
#endif
#ifdef BLOOM
    color = mix(color, texture(colortex5, screenCoord).rgb, BLOOM_STRENGTH);
#endif

    vec2 offCentre = screenCoord - 0.5;
    color *= exposure() * (1.0 - 0.45 * dot(offCentre, offCentre));
    color = toneMap(color);

    // A little noise hides the steps in a smooth sky.
    color += (dither(gl_FragCoord.xy) - 0.5) / 255.0;
    picture = vec4(color, luminance(color));
}
