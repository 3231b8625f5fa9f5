// Simplex noise in space.

#include frex:shaders/lib/noise/noisecommon.glsl

float snoise(vec3 point) {
    vec4 slope;
    return frex_simplex(vec4(point, 0.0), 3, slope);
}
