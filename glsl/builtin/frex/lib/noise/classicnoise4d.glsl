// Gradient noise in four dimensions, with and without a period.

#include frex:shaders/lib/noise/noisecommon.glsl

float pnoise(vec4 point, vec4 period) { return frex_perlin(point, period, 4); }
float cnoise(vec4 point) { return pnoise(point, vec4(65536.0)); }
