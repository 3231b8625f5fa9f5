#version 330 compatibility
#define FOG 3.0
#include "fragment.glsl"
