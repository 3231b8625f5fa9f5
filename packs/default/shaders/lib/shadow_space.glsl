// The shadow map is stretched, so that more of its texels lie near the camera. Whoever writes or
// reads it must stretch it alike.

float shadowStretch(vec2 clipPosition) {
    return 0.14 + 0.86 * length(clipPosition);
}

// Squeezing depth keeps the far hills in range when the sun is low.
vec3 distortShadow(vec3 clipPosition) {
    return vec3(clipPosition.xy / shadowStretch(clipPosition.xy), clipPosition.z * 0.3);
}
