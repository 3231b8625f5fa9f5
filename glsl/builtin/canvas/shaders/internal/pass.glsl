// What the fragment stages in pipeline/post/ have in common.

#include canvas:shaders/pipeline/pipeline.glsl

in vec2 _cvv_texcoord;
out vec4 fragColor;
