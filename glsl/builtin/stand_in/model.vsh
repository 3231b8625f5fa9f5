#version 330 compatibility
#define DIFFUSE
#include "vertex.glsl"
