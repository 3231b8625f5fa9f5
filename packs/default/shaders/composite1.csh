#version 430
#define LENGTH 256
const ivec2 AXIS = ivec2(1, 0);
const ivec3 workGroups = ivec3(144, 1, 1);
#include "/program/blur.csh"
