// The old name of header.glsl.

#include frex:shaders/api/header.glsl
