// The shadow map is stretched, so that more of its texels lie near the camera. Whoever writes or
// reads it must stretch it alike.

float shadowStretch(vec2 clipPosition) {
    return 0.14 + 0.86 * length(clipPosition);
}

// Squeezing depth keeps the far hills in range when the sun is low.
const float SHADOW_DEPTH_SCALE = 0.3;

vec3 distortShadow(vec3 clipPosition) {
    return clipPosition * vec3(vec2(1.0 / shadowStretch(clipPosition.xy)), SHADOW_DEPTH_SCALE);
}
