// How a vertex is read. The locations are those of enum fv_attribute. A host's vertex layout may
// define any of these functions anew.

#ifdef FV_SCREEN

// A fan of (0, 0), (1, 0), (1, 1) and (0, 1).
vec2 fv_uv() { return vec2(gl_VertexID == 1 || gl_VertexID == 2, gl_VertexID >= 2); }
vec3 fv_position() { return vec3(fv_uv(), 0.0); }
vec3 fv_origin() { return vec3(0.0); }
vec4 fv_color() { return vec4(1.0); }
vec2 fv_light() { return vec2(0.0); }
vec3 fv_normal() { return vec3(0.0, 0.0, 1.0); }
vec4 fv_tangent() { return vec4(0.0, 0.0, 0.0, 1.0); }
vec2 fv_mid_uv() { return vec2(0.0); }
vec2 fv_block() { return vec2(0.0); }
vec4 fv_mid_block() { return vec4(0.0, 0.0, 0.0, 1.0); }

#elif defined FV_FAR

#include "far/attributes.glsl"

#else

layout(location = 0) in vec3 fv_Position;
layout(location = 1) in vec4 fv_Color;
layout(location = 2) in vec2 fv_Uv;
layout(location = 3) in vec2 fv_Light;
layout(location = 4) in vec3 fv_Normal;
layout(location = 5) in vec4 fv_Tangent;
layout(location = 6) in vec2 fv_MidUv;
layout(location = 7) in vec2 fv_Block;
layout(location = 8) in vec4 fv_MidBlock;
layout(location = 9) in vec3 fv_Origin;

uniform bool fv_LacksBlock;

#ifdef FV_POSITION_SCALE
vec3 fv_position() { return fv_Position * FV_POSITION_SCALE + FV_POSITION_BIAS; }
#else
vec3 fv_position() { return fv_Position; }
#endif
vec3 fv_origin() { return fv_Origin; }
vec4 fv_color() { return fv_Color; }
vec2 fv_uv() { return fv_Uv; }
vec2 fv_light() { return fv_Light; }
vec3 fv_normal() { return fv_Normal; }
vec4 fv_tangent() { return fv_Tangent; }
vec2 fv_mid_uv() { return fv_MidUv; }
vec2 fv_block() { return fv_LacksBlock ? vec2(0.0) : vec2(fv_Block.x, max(fv_Block.y, 0.0)); }
vec4 fv_mid_block() { return fv_MidBlock; }

#endif
