// Gradient noise in space, with and without a period.

#include frex:shaders/lib/noise/noisecommon.glsl

float pnoise(vec3 point, vec3 period) { return frex_perlin(vec4(point, 0.0), vec4(period, 1.0), 3); }
float cnoise(vec3 point) { return pnoise(point, vec3(65536.0)); }
