// The brighter a texel, the more it glows. Blocks that give light and have no material get this.

void frx_materialFragment() {
    float brightness = max(frx_sampleColor.r, max(frx_sampleColor.g, frx_sampleColor.b));
    frx_fragEmissive = smoothstep(0.5, 1.0, brightness);
}
