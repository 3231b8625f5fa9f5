#version 450 compatibility
// See terrain.vsh.

#include "common.glsl"

in vec4 tint;
in vec3 playerPosition;
flat in vec3 normal;
in vec2 quadCoord;
flat in int level;

uniform sampler2D fv_NearDepth;
uniform ivec3 cameraPositionInt;
uniform vec3 cameraPositionFract;

float random(ivec3 cell) {
    uvec3 mixed = uvec3(cell) * uvec3(0x9E3779B1u, 0x85EBCA77u, 0xC2B2AE3Du);
    uint hash = mixed.x ^ mixed.y ^ mixed.z;
    return float((hash ^ hash >> 15) * 0x2C1B3C6Du >> 8) / 16777216.0;
}

// Stands in for the textures: a speckle that is fixed to the world, in cells that grow with the
// distance so that they never get smaller than a pixel.
float surfaceNoise() {
    ivec3 block = cameraPositionInt + ivec3(floor(playerPosition + cameraPositionFract - 0.5 * normal));
    float size = max(log2(2.0 * length(fwidth(playerPosition))), 0.0);
    int shift = min(int(size), 16);
    return mix(random(block >> shift), random(block >> shift + 1), fract(size)) - 0.5;
}

vec4 wireframe() {
    vec3 hue = 0.55 + 0.45 * cos(1.1 * float(level) + vec3(0.0, 2.1, 4.2));
    vec2 pixels = min(quadCoord, 1.0 - quadCoord) / fwidth(quadCoord);
    return vec4(hue * (min(pixels.x, pixels.y) < 0.5 ? 1.0 : 0.25), 1.0);
}

/* DRAWBUFFERS:0 */
void main() {
#ifdef FV_FAR_WIREFRAME
    gl_FragData[0] = wireframe();
#else
    vec3 color = tint.rgb * (1.0 + 0.16 * surfaceNoise());
    float fog = fogAmount(playerPosition);
    gl_FragData[0] = vec4(mix(color, gl_Fog.color.rgb, fog), tint.a);
#endif

    float presence = smoothstep(0.4, 0.6, length(playerPosition) / fv_NearDistance);
    if (presence <= dither(gl_FragCoord.xy) ||
        texelFetch(fv_NearDepth, ivec2(gl_FragCoord.xy), 0).r < 1.0)
        discard;
}
