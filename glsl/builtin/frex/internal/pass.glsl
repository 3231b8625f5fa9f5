// What comes before the source of a full-screen pass.

#include frex:shaders/internal/common.glsl

#define FREX_ORIGIN FREX_ORIGIN_CAMERA
#define FREX_TARGET FREX_TARGET_SOLID

const int frex_material = 0;
const vec4 frex_sprite = vec4(0.0, 0.0, 1.0, 1.0);

// A pipeline may declare these two, or not.
#ifdef VERTEX_SHADER
#define in_vertex fv_CornerFromTop
#define in_uv fv_UvOfSix
#endif
