#version 330 compatibility
#include "/program/screen.vsh"
