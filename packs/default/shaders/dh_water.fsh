#version 330 compatibility
#define TRANSLUCENT
#include "/program/far.fsh"
