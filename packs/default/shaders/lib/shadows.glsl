// Reading the shadow map.

#include "/lib/shadow_space.glsl"

uniform mat4 shadowModelView;
uniform mat4 shadowProjection;
uniform sampler2DShadow shadowtex0HW; // compares with everything
uniform sampler2DShadow shadowtex1HW; // compares with what is opaque
uniform sampler2D shadowtex1;         // the same, as plain depths
uniform sampler2D shadowcolor0;

vec3 toShadowClip(vec3 playerPosition) {
    return (shadowProjection * (shadowModelView * vec4(playerPosition, 1.0))).xyz;
}

vec3 toShadowCoord(vec3 clipPosition) {
    return distortShadow(clipPosition) * 0.5 + 0.5;
}

// Where only the first map is in shadow, the light has come through glass or water.
vec3 shadowTint(vec3 coord) {
    float tinted = saturate(textureLod(shadowtex1HW, coord, 0.0) - textureLod(shadowtex0HW, coord, 0.0));
    return mix(vec3(1.0), 2.0 * textureLod(shadowcolor0, coord.xy, 0.0).rgb, tinted);
}

vec3 hardShadow(vec3 playerPosition) {
    vec3 coord = toShadowCoord(toShadowClip(playerPosition));
    return textureLod(shadowtex1HW, coord, 0.0) * shadowTint(coord);
}

// How many blocks lie between a point and what shades it, on average over a small disc.
float casterDistance(vec3 coord, float radius, float turn) {
    vec2 sum = vec2(0.0, 0.001);
    for (int i = 0; i < 4; i++) {
        float gap = coord.z - textureLod(shadowtex1, coord.xy + spiral(i, 4, turn) * radius, 0.0).r;
        sum += gap > 0.0 ? vec2(gap, 1.0) : vec2(0.0);
    }
    return sum.x / sum.y / (0.5 * SHADOW_DEPTH_SCALE * -shadowProjection[2].z);
}

// The sun is a disc, so a shadow is sharp at the foot of what casts it and softer farther off.
vec3 softShadow(vec3 playerPosition, vec3 normal, float turn) {
    float stretch = shadowStretch(toShadowClip(playerPosition).xy);
    float texelWidth = 2.0 * shadowDistance / float(shadowMapResolution) * stretch * stretch / 0.14;
    float perBlock = 1.0 / (texelWidth * float(shadowMapResolution));

    // Stepping off the surface by the width of the filter keeps it from shadowing itself.
    vec3 coord = toShadowCoord(toShadowClip(playerPosition + normal * (0.03 + texelWidth)));
    float spread = 0.012 * SHADOW_SOFTNESS * min(casterDistance(coord, 0.15 * perBlock, turn), 16.0);
    coord = toShadowCoord(toShadowClip(playerPosition + normal * (0.03 + texelWidth + spread)));

    float open = 0.0;
    for (int i = 0; i < SHADOW_SAMPLES; i++) {
        vec2 offset = spiral(i, SHADOW_SAMPLES, turn) * (texelWidth + spread) * perBlock;
        open += textureLod(shadowtex1HW, coord + vec3(offset, 0.0), 0.0);
    }
    return open / float(SHADOW_SAMPLES) * shadowTint(coord);
}
