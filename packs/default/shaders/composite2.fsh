#version 330 compatibility
const vec2 AXIS = vec2(0.0, 1.0);
#include "/program/blur.fsh"
