// The light that reaches a surface. Needs sky.glsl.

#include "/lib/shadow_space.glsl"

uniform int heldBlockLightValue;
uniform float nightVision;

const vec3 TORCH_COLOR = vec3(1.0, 0.5, 0.19);

#ifdef SHADOWS
uniform mat4 shadowModelView;
uniform mat4 shadowProjection;
uniform sampler2DShadow shadowtex0; // everything
uniform sampler2DShadow shadowtex1; // only what is opaque
uniform sampler2D shadowcolor0;

vec3 toShadowClip(vec3 playerPosition) {
    return (shadowProjection * (shadowModelView * vec4(playerPosition, 1.0))).xyz;
}

vec3 sampleShadow(vec3 playerPosition, vec3 normal) {
    // Stepping off the surface by the width of a texel keeps it from shadowing itself.
    float stretch = shadowStretch(toShadowClip(playerPosition).xy);
    float texelWidth = 2.0 * shadowDistance / float(shadowMapResolution) * stretch * stretch / 0.14;
    vec3 coord = distortShadow(toShadowClip(playerPosition + normal * (0.03 + texelWidth)));
    coord = coord * 0.5 + 0.5;

    const vec2 taps[4] = vec2[](vec2(0.9, 0.3), vec2(-0.3, 0.9), vec2(-0.9, -0.3), vec2(0.3, -0.9));
    float open = 0.0;
    for (int i = 0; i < 4; i++) {
        open += 0.25 * texture(shadowtex1, coord + vec3(taps[i] / float(shadowMapResolution), 0.0));
    }

    // Where only the first map is in shadow, the light has come through glass or water.
    float tinted = saturate(texture(shadowtex1, coord) - texture(shadowtex0, coord));
    return open * mix(vec3(1.0), 2.0 * textureLod(shadowcolor0, coord.xy, 0.0).rgb, tinted);
}
#endif

// How much of the sun or moon shows. Beyond the shadow map, sky light stands in for it.
vec3 lightVisibility(vec3 playerPosition, vec3 normal, float skyLight) {
    if (!inOverworld()) {
        return vec3(1.0);
    }

    vec3 visibility = vec3(smoothstep(0.8, 0.97, skyLight));
#ifdef SHADOWS
    float mapped = smoothstep(shadowDistance, 0.85 * shadowDistance, length(playerPosition));
    vec3 shadow = sampleShadow(playerPosition, normal) * saturate(skyLight * 8.0);
    visibility = mix(visibility, shadow, mapped);
#endif
    return visibility;
}

// `levels` is block and sky light, from 0 to 1.
vec3 indirectLight(vec3 playerPosition, vec3 normal, vec2 levels) {
    float held = 0.85 * (float(heldBlockLightValue) - length(playerPosition)) / 15.0;
    float block = max(levels.x, held);
    float glow = block * block;
    vec3 torch = TORCH_COLOR * (0.3 * glow + 1.7 * glow * glow * glow);
    torch *= 1.0 - 0.8 * daylight * levels.y * float(inOverworld());

    // The ground throws some sunlight back at walls and undersides.
    vec3 sky = skyAmbience() * (0.8 + 0.2 * normal.y) + directLight() * 0.07 * (1.0 - normal.y);
    sky *= inOverworld() ? levels.y * (0.35 + 0.65 * levels.y) : 1.0;

    float form = 0.88 + 0.12 * normal.y + 0.08 * abs(normal.z);
    return (torch + vec3(0.012, 0.014, 0.02) + 0.4 * nightVision) * form + sky;
}
