// Cellular noise in space: the distances to the two nearest points.

#include frex:shaders/lib/noise/noisecommon.glsl

vec2 cellular(vec3 point) { return frex_worley(point, 3, 3); }
