#version 450 compatibility
// Puts far terrain into a near depth buffer, so that passes which know only that one do not take
// it for sky. What lies beyond the near projection gets the last depth before the sky's.

in vec2 coord;

uniform sampler2D dhDepthTex0;
uniform mat4 dhProjectionInverse;
uniform mat4 gbufferProjection;

void main() {
    float depth = texelFetch(dhDepthTex0, ivec2(gl_FragCoord.xy), 0).r;
    if (depth == 1.0)
        discard;

    vec4 clip = gbufferProjection * (dhProjectionInverse * vec4(2.0 * vec3(coord, depth) - 1.0, 1.0));
    gl_FragDepth = min(0.5 * clip.z / clip.w + 0.5, 1.0 - exp2(-22.0));
}
