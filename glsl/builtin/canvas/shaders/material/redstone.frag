// Redstone glows, and the stone around it does not.

void frx_materialFragment() {
    frx_fragEmissive = smoothstep(0.1, 0.5, frx_sampleColor.r - frx_sampleColor.b);
}
