#version 330 compatibility
#include "/program/unlit.vsh"
