#version 330 compatibility
const vec2 AXIS = vec2(1.0, 0.0);
#include "/program/blur.fsh"
