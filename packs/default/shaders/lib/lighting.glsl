// The light that reaches a surface. Needs sky.glsl.

#ifdef SHADOWS
#include "/lib/shadows.glsl"
#endif

uniform int heldBlockLightValue;
uniform float nightVision;

const vec3 TORCH_COLOR = vec3(1.0, 0.5, 0.19);

// How much of the sun or moon shows. Beyond the shadow map, sky light stands in for it.
vec3 lightVisibility(vec3 playerPosition, vec3 normal, float skyLight) {
    if (!inOverworld()) {
        return vec3(1.0);
    }

    vec3 visibility = vec3(smoothstep(0.8, 0.97, skyLight));
#ifdef SHADOWS
    float mapped = smoothstep(shadowDistance, 0.85 * shadowDistance, length(playerPosition));
    vec3 shadow = softShadow(playerPosition, normal, dither(gl_FragCoord.xy)) * saturate(skyLight * 8.0);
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
