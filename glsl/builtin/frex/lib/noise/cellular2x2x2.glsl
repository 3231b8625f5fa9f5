// Quicker cellular noise in space, whose second distance is rough.

#include frex:shaders/lib/noise/noisecommon.glsl

vec2 cellular2x2x2(vec3 point) { return frex_worley(point, 3, 2); }
