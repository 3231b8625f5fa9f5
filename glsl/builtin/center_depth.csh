#version 430
// Keeps centerDepthSmooth in a texel, so that the CPU never has to wait for the depth.

layout(local_size_x = 1) in;
const ivec3 workGroups = ivec3(1, 1, 1);

uniform sampler2D depthtex0;
layout(r32f) uniform image2D fv_CenterDepthImage;
uniform float fv_CenterDepthBlend;

void main() {
    float now = texelFetch(depthtex0, textureSize(depthtex0, 0) / 2, 0).r;
    float before = imageLoad(fv_CenterDepthImage, ivec2(0)).r;
    imageStore(fv_CenterDepthImage, ivec2(0), vec4(mix(before, now, fv_CenterDepthBlend)));
}
