// Cellular noise: the distances to the two nearest points.

#include frex:shaders/lib/noise/noisecommon.glsl

vec2 cellular(vec2 point) { return frex_worley(vec3(point, 0.0), 2, 3); }
