#version 330 compatibility
#define PARTICLE
#include "/program/surface.vsh"
