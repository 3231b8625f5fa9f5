#version 330 compatibility
// Writes half of the light that gets through, which leaves room for caustics brighter than 1.

#include "/lib/common.glsl"
#include "/lib/blocks.glsl"

uniform sampler2D gtexture;

in vec2 atlasCoord;
in vec2 worldPosition;
flat in int block;

/* RENDERTARGETS: 0 */
layout(location = 0) out vec4 passedLight;

// Bright threads, where three bent waves cancel out.
float caustics(vec2 position) {
    position += 0.45 * sin(position.yx * 1.9 + frameTimeCounter);
    vec3 waves = sin(position * mat3x2(2.9, 0.4, -1.3, 2.3, -1.7, -2.8) + frameTimeCounter);
    float thread = saturate(1.0 - abs(waves.x + waves.y + waves.z));
    return 0.6 + 1.4 * thread * thread;
}

void main() {
    vec4 color = texture(gtexture, atlasCoord);
    if (color.a < 0.1) {
        discard;
    }

    vec3 light = 1.5 * toLinear(color.rgb);
    if (block == BLOCK_WATER) {
        light = vec3(0.6, 0.85, 0.9) * caustics(worldPosition);
    }
    passedLight = vec4(0.5 * light, 1.0);
}
