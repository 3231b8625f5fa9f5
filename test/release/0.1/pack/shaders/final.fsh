#version 430 compatibility
#include "settings.glsl"
// fovea: allow-file loose-directive
#endif
uniform sampler2D colortex0;
uniform float modUniform; // fovea: allow unknown-uniform
layout(std430, binding = 0) buffer Light { float light; };

void main() {
    vec4 color = texelFetch(colortex0, ivec2(gl_FragCoord.xy), 0) * TINT + modUniform;
#ifdef GLOW
    color *= light * float(STEPS);
#endif
#ifdef BLUR
    color += blurRadius;
#endif
    gl_FragColor = color;
}
