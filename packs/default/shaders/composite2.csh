#version 430
#define LENGTH 144
const ivec2 AXIS = ivec2(0, 1);
const ivec3 workGroups = ivec3(256, 1, 1);
#include "/program/blur.csh"
