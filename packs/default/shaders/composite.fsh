#version 330 compatibility
// Bloom, first step: shrinks the scene.

#include "/lib/common.glsl"

const bool colortex0MipmapEnabled = true;

uniform sampler2D colortex0;

in vec2 screenCoord;

/* RENDERTARGETS: 5 */
layout(location = 0) out vec3 bloom;

void main() {
    // 144 is the height that shaders.properties gives colortex5.
    bloom = textureLod(colortex0, screenCoord, log2(viewHeight / 144.0)).rgb;
}
