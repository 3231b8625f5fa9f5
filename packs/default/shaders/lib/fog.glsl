// What lies between the camera and a surface: air, water or lava. Needs sky.glsl.

uniform float far;
uniform float blindness;

#ifdef DISTANT_HORIZONS
uniform int dhRenderDistance;
#endif

float worldRadius() {
#ifdef DISTANT_HORIZONS
    return inOverworld() ? float(dhRenderDistance) : far;
#else
    return far;
#endif
}

// Water takes red light first, and adds a glow of its own.
vec3 throughWater(vec3 color, float distance) {
    vec3 glow = (skyAmbience() + 0.3 * directLight()) * vec3(0.01, 0.075, 0.15);
    return color * exp(-distance * vec3(0.24, 0.085, 0.06)) + glow * (1.0 - exp(-0.09 * distance));
}

vec3 throughAir(vec3 color, vec3 playerPosition) {
    float distance = length(playerPosition);
    float density = hasCeiling ? 0.012 : 0.0005 + 0.0006 * twilight + 0.005 * rainStrength;
    vec3 haze = skyGradient(playerPosition / distance);

    // There is no sunlit haze in a cave, but the edge of the world always melts into the sky.
    float amount = (1.0 - exp(-distance * density)) * (inOverworld() ? outdoors : 1.0);
    float edge = smoothstep(0.78, 0.97, length(playerPosition.xz) / worldRadius());
    return mix(color, haze, max(amount, edge));
}

vec3 addFog(vec3 color, vec3 playerPosition, bool isSky) {
    float distance = length(playerPosition);
    if (isEyeInWater == 1) {
        color = throughWater(color, 0.6 * distance);
    } else if (isEyeInWater == 2) {
        color = mix(color, vec3(1.5, 0.3, 0.02), saturate(distance));
    } else if (!isSky) {
        color = throughAir(color, playerPosition);
    }
    return color * (1.0 - blindness * saturate(distance / 5.0));
}
