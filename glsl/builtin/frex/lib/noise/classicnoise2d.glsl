// Gradient noise in the plane, with and without a period.

#include frex:shaders/lib/noise/noisecommon.glsl

float pnoise(vec2 point, vec2 period) {
    return frex_perlin(vec4(point, 0.0, 0.0), vec4(period, 1.0, 1.0), 2);
}

float cnoise(vec2 point) { return pnoise(point, vec2(65536.0)); }
