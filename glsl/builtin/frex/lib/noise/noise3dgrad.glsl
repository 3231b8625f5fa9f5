// Simplex noise in space, with its gradient.

#include frex:shaders/lib/noise/noisecommon.glsl

float snoise(vec3 point, out vec3 gradient) {
    vec4 slope;
    float value = frex_simplex(vec4(point, 0.0), 3, slope);
    gradient = slope.xyz;
    return value;
}
