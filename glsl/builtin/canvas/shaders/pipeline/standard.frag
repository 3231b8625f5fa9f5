// The fragment stage of a material program that also tells the bloom what glows.

#include canvas:shaders/pipeline/standard_header.frag
#include canvas:shaders/pipeline/common.frag

void frx_pipelineFragment() {
    float glow = p_writeBaseColorAndDepth().a * frx_fragEmissive;
    fragColor[TARGET_EMISSIVE] = vec4(glow, vec2(0.0), 1.0);
}
