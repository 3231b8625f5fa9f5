// Blurs the level before the pass's own into it. Level 0 comes from another image's level 0.

#include frex:shaders/lib/sample.glsl
#include canvas:shaders/pipeline/post/bloom_options.glsl
#include canvas:shaders/internal/pass.glsl

uniform sampler2D _cvu_input;

void main() {
    vec2 spacing = BLOOM_DOWNSAMPLE_DIST_VEC / vec2(frxu_size);
    int finer = frxu_lod == 0 ? 0 : frxu_lod - 1;
    fragColor = frx_sample13(_cvu_input, _cvv_texcoord, spacing, finer);
}
