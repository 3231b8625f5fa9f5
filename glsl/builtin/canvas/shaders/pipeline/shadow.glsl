// Filters for the shadow map. A position runs from 0 to 1 in its cascade, and a result of 1 is lit.

#include frex:shaders/api/sampler.glsl
#include canvas:shadow_options

#if SHADOW_FILTER_SIZE == PCF_SIZE_SMALL
#define CANVAS_FILTER_REACH 0
#elif SHADOW_FILTER_SIZE == PCF_SIZE_MEDIUM
#define CANVAS_FILTER_REACH 1
#elif SHADOW_FILTER_SIZE == PCF_SIZE_LARGE
#define CANVAS_FILTER_REACH 2
#else
#define CANVAS_FILTER_REACH 3
#endif

#define CANVAS_DISK_TAPS 16

vec2 shadowMapSize = vec2(SHADOW_MAP_SIZE);

// How a surface's depth changes across the map, from two directions that lie in the surface.
vec2 computeReceiverPlaneDepthBias(vec3 along, vec3 across) {
    vec3 normal = cross(along, across);
    return normal.z == 0.0 ? vec2(0.0) : -normal.xy / normal.z;
}

// One tap, `u` and `v` texels from `center`, compared with the depth that the surface has there.
float pcfSample(vec2 center, float u, float v, vec2 texel, float cascade, float depth, vec2 slope) {
    vec2 offset = texel * vec2(u, v);
    return texture(frxs_shadowMap, vec4(center + offset, cascade, depth + dot(slope, offset)));
}

// A tap also compares the texels around it, where a sloping surface would shadow itself.
float canvas_shadow_tap(vec3 position, float cascade, vec2 slope, vec2 texels) {
    vec2 texel = 1.0 / shadowMapSize;
    float margin = min(2.0 * dot(abs(slope), texel), 0.01);
    return pcfSample(position.xy, texels.x, texels.y, texel, cascade, position.z - margin, slope);
}

// A tent, as wide as the option says.
float sampleShadowPCF(vec3 position, float cascade) {
    vec2 slope = computeReceiverPlaneDepthBias(dFdx(position), dFdy(position));
    float peak = float(CANVAS_FILTER_REACH + 1);
    float lit = 0.0;
    for (int y = -CANVAS_FILTER_REACH; y <= CANVAS_FILTER_REACH; y++) {
        for (int x = -CANVAS_FILTER_REACH; x <= CANVAS_FILTER_REACH; x++) {
            vec2 weights = (peak - abs(vec2(x, y))) / (peak * peak);
            lit += weights.x * weights.y * canvas_shadow_tap(position, cascade, slope, vec2(x, y));
        }
    }
    return lit;
}

// Points that cover the unit disk evenly, each a golden angle on from the last.
vec2 VogelDiskSample(int index, int count, float turn) {
    float angle = turn + float(index) * radians(137.508);
    return sqrt((float(index) + 0.5) / float(count)) * vec2(cos(angle), sin(angle));
}

// Jimenez's dither, from 0 to 1.
float InterleavedGradientNoise(vec2 pixel) {
    return fract(52.9829189 * fract(0.06711056 * pixel.x + 0.00583715 * pixel.y));
}

// A disk of `radius` texels.
float sampleVogelShadowPCF(vec3 position, float cascade, float turn, float radius) {
    vec2 slope = computeReceiverPlaneDepthBias(dFdx(position), dFdy(position));
    float lit = 0.0;
    for (int i = 0; i < CANVAS_DISK_TAPS; i++) {
        vec2 texels = radius * VogelDiskSample(i, CANVAS_DISK_TAPS, turn);
        lit += canvas_shadow_tap(position, cascade, slope, texels);
    }
    return lit / float(CANVAS_DISK_TAPS);
}
