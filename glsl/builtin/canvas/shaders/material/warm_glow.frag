// Flames glow, and the wood or stone around them does not.

void frx_materialFragment() {
    float warmth = smoothstep(0.3, 0.6, frx_sampleColor.r - frx_sampleColor.b);
    frx_fragEmissive = max(warmth, smoothstep(0.75, 1.0, frx_sampleColor.r));
}
