#version 330 compatibility
#define FADE
#include "fragment.glsl"
