// The fragment stage of far terrain. dh_water defines TRANSLUCENT first.

#include "/lib/common.glsl"
#include "/lib/sky.glsl"
#include "/lib/lighting.glsl"
#include "/lib/fog.glsl"

uniform sampler2D depthtex0;

in vec2 lightLevels;
in vec4 tint;
in vec3 playerPosition;
flat in vec3 faceNormal;
flat in int material;

/* RENDERTARGETS: 0 */
layout(location = 0) out vec4 sceneColor;

// Too far away for waves or shadows, water is a mirror over its own glow.
vec3 farWater() {
    vec3 view = normalize(playerPosition);
    float fresnel = 0.04 + 0.96 * pow(1.0 - abs(view.y), 3.5);
    return mix(throughWater(vec3(0.0), 20.0), skyGradient(reflect(view, faceNormal)), fresnel);
}

vec3 farLand() {
    // Speckles of a block's size stand in for the texture.
    vec3 block = floor(playerPosition + cameraPosition - 0.5 * faceNormal);
    vec3 albedo = toLinear(tint.rgb * (0.9 + 0.2 * valueNoise(block.xz + 17.0 * block.y)));
    if (material == DH_BLOCK_LAVA || material == DH_BLOCK_ILLUMINATED) {
        return 2.0 * albedo;
    }

    float facing = saturate(dot(faceNormal, lightDirection()));
    vec3 direct = directLight() * facing * lightLevels.y * lightLevels.y;
    return albedo * (0.8 * indirectLight(playerPosition, faceNormal, lightLevels) + 0.85 * direct);
}

void main() {
    // The two overlap for a stretch, so that no gap opens where near terrain ends.
    if (length(playerPosition.xz) < 0.8 * far) {
        discard;
    }

#ifdef TRANSLUCENT
    // Far water is drawn after near terrain, but is not tested against its depth.
    if (texelFetch(depthtex0, ivec2(gl_FragCoord.xy), 0).r < 1.0) {
        discard;
    }
    sceneColor = vec4(addFog(farWater(), playerPosition, false), 0.92);
#else
    sceneColor = vec4(farLand(), 1.0);
#endif
}
