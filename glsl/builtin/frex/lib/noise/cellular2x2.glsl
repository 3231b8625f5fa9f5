// Quicker cellular noise, whose second distance is rough.

#include frex:shaders/lib/noise/noisecommon.glsl

vec2 cellular2x2(vec2 point) { return frex_worley(vec3(point, 0.0), 2, 2); }
