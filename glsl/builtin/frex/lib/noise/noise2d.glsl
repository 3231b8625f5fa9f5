// Simplex noise in the plane.

#include frex:shaders/lib/noise/noisecommon.glsl

float snoise(vec2 point) {
    vec4 slope;
    return frex_simplex(vec4(point, 0.0, 0.0), 2, slope);
}
