#version 330 compatibility
#define TERRAIN
#define TRANSLUCENT
#include "/program/surface.vsh"
