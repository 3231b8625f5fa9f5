#version 330 compatibility
#include "fragment.glsl"
