// Adds the pass's level of the blurred image to the sum of all coarser ones.

#include frex:shaders/lib/sample.glsl
#include canvas:shaders/pipeline/post/bloom_options.glsl
#include canvas:shaders/internal/pass.glsl

uniform sampler2D cvu_input, cvu_prior;

void main() {
    vec2 spacing = BLOOM_UPSAMPLE_DIST_VEC / vec2(frxu_size);
    fragColor = frx_sampleTent(cvu_prior, _cvv_texcoord, spacing, frxu_lod + 1);
    fragColor += textureLod(cvu_input, _cvv_texcoord, float(frxu_lod));
}
