#version 330 compatibility
#include "/program/far.fsh"
