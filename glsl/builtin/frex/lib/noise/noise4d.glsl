// Simplex noise in four dimensions.

#include frex:shaders/lib/noise/noisecommon.glsl

float snoise(vec4 point) {
    vec4 slope;
    return frex_simplex(point, 4, slope);
}
