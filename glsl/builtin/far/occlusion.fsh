#version 450 compatibility
// Screen-space ambient occlusion of the built-in far terrain. The picture is multiplied by it.

#include "common.glsl"

in vec2 coord;

uniform sampler2D dhDepthTex0;
uniform mat4 dhProjectionInverse;
uniform mat4 gbufferModelViewInverse;

const int SAMPLES = 8;
const float RADIUS = 0.025; // of the screen's height, since the cells grow with the distance
const float STRENGTH = 0.9;

float depthAt(ivec2 pixel) {
    return texelFetch(dhDepthTex0, clamp(pixel, ivec2(0), textureSize(dhDepthTex0, 0) - 1), 0).r;
}

vec3 viewAt(ivec2 pixel) {
    vec2 screen = (vec2(pixel) + 0.5) / vec2(textureSize(dhDepthTex0, 0));
    vec4 view = dhProjectionInverse * vec4(2.0 * vec3(screen, depthAt(pixel)) - 1.0, 1.0);
    return view.xyz / view.w;
}

// Towards the neighbour that is more likely to lie on the same face.
vec3 slope(ivec2 pixel, vec3 centre, ivec2 along) {
    vec3 ahead = viewAt(pixel + along) - centre;
    vec3 behind = centre - viewAt(pixel - along);
    return abs(ahead.z) < abs(behind.z) ? ahead : behind;
}

/* DRAWBUFFERS:0 */
void main() {
    ivec2 pixel = ivec2(gl_FragCoord.xy);
    if (depthAt(pixel) == 1.0)
        discard;

    vec3 centre = viewAt(pixel);
    vec3 normal =
        normalize(cross(slope(pixel, centre, ivec2(1, 0)), slope(pixel, centre, ivec2(0, 1))));
    float pixels = max(RADIUS * float(textureSize(dhDepthTex0, 0).y), 2.0);
    float reach = -4.0 * RADIUS * centre.z;

    float occlusion = 0.0;
    for (int i = 0; i < SAMPLES; i++) {
        float angle = 2.39996 * float(i) + 0.8 * dither(gl_FragCoord.xy);
        vec2 offset = vec2(cos(angle), sin(angle)) * pixels * (float(i) + 1.0) / float(SAMPLES);
        vec3 towards = viewAt(pixel + ivec2(round(offset))) - centre;
        float distance = max(length(towards), 1e-3);
        occlusion += max(dot(normal, towards) / distance - 0.1, 0.0) *
                     (1.0 - smoothstep(0.5 * reach, reach, distance));
    }

    float clear = 1.0 - fogAmount(mat3(gbufferModelViewInverse) * centre);
    gl_FragData[0] = vec4(vec3(1.0 - STRENGTH * clear * occlusion / float(SAMPLES)), 1.0);
}
