#version 330 compatibility
#include "vertex.glsl"
