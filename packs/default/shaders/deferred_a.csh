#version 430 compatibility
// Ambient occlusion: how much of the sky above each point its neighbours on screen hide.

#include "/lib/common.glsl"

layout(local_size_x = 8, local_size_y = 8) in;
const vec2 workGroupsRender = vec2(0.5, 0.5);

const int SAMPLES = 10;
const float RADIUS = 1.3; // in blocks

uniform sampler2D depthtex0;
layout(r8) writeonly uniform image2D colorimg6;

// A depth belongs to the centre of its pixel.
vec3 surfaceAt(vec2 pixel) {
    vec2 coord = (floor(pixel) + 0.5) / vec2(viewWidth, viewHeight);
    return screenToPlayer(coord, textureLod(depthtex0, coord, 0.0).r);
}

// Of the two neighbours along an axis, the nearer one is more likely on the same surface.
vec3 slopeAlong(vec2 pixel, vec3 centre, vec2 axis) {
    vec3 ahead = surfaceAt(pixel + axis) - centre;
    vec3 behind = centre - surfaceAt(pixel - axis);
    return dot(ahead, ahead) < dot(behind, behind) ? ahead : behind;
}

void main() {
    vec2 pixel = 2.0 * vec2(gl_GlobalInvocationID.xy);
    vec3 centre = surfaceAt(pixel);
    vec3 normal = normalize(cross(slopeAlong(pixel, centre, vec2(1.0, 0.0)),
                                  slopeAlong(pixel, centre, vec2(0.0, 1.0))));

    float reach = 0.5 * viewHeight * gbufferProjection[1].y * RADIUS / max(length(centre), 4.0);
    float turn = dither(vec2(gl_GlobalInvocationID.xy));
    float hidden = 0.0;
    for (int i = 0; i < SAMPLES; i++) {
        vec3 offset = surfaceAt(pixel + spiral(i, SAMPLES, turn) * reach) - centre;
        float gap = length(offset) + 0.001;
        hidden += saturate(dot(offset, normal) / gap - 0.15) * saturate(2.0 - gap / RADIUS);
    }
    imageStore(colorimg6, ivec2(gl_GlobalInvocationID.xy), vec4(1.0 - 1.8 * hidden / float(SAMPLES)));
}
