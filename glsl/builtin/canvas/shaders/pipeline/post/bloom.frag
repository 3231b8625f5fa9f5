// Adds the bloom to the picture, in linear light.

#include frex:shaders/lib/color.glsl
#include canvas:shaders/pipeline/post/bloom_options.glsl
#include canvas:shaders/internal/pass.glsl

uniform sampler2D _cvu_base, _cvu_bloom;

void main() {
    vec3 halo = BLOOM_INTENSITY * textureLod(_cvu_bloom, _cvv_texcoord, 0.0).rgb;

    // A halo fades faster below the cutoff, so that it does not veil a dark scene.
    halo *= min(halo / BLOOM_CUTOFF, 1.0);
    vec3 sum = halo + frx_fromGamma(texture(_cvu_base, _cvv_texcoord).rgb);
    fragColor = vec4(frx_toGamma(min(sum, 1.0)), 1.0);
}
