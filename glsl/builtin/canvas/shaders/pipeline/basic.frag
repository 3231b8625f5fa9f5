// The fragment stage of a material program that draws straight to the picture.

#include canvas:shaders/pipeline/basic_header.frag
#include canvas:shaders/pipeline/common.frag

void frx_pipelineFragment() { p_writeBaseColorAndDepth(); }
