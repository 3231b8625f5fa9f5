// The linear light of what glows, from which the bloom starts.

#include frex:shaders/lib/color.glsl
#include canvas:shaders/internal/pass.glsl

uniform sampler2D _cvu_base, _cvu_emissive;

void main() {
    float glow = texture(_cvu_emissive, _cvv_texcoord).r;
    fragColor = vec4(glow * frx_fromGamma(texture(_cvu_base, _cvv_texcoord).rgb), 1.0);
}
