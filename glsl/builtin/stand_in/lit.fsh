#version 330 compatibility
#define LIGHTMAP
#define FOG
#include "fragment.glsl"
