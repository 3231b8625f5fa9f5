#version 330 compatibility
#define LIGHTMAP
#define FOG 1.0
#include "fragment.glsl"
