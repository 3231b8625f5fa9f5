// Depth peeling. While the runtime looks for the next layer, whatever is not nearer than the last
// one is discarded. One program both finds and shades, so the two agree on every depth.

uniform sampler2D fv_PeelBound;
uniform int fv_Peel; // 0 while shading, 1 for the first layer, 2 for the others

void fv_peel(float depth) {
    if (fv_Peel == 0)
        return;

    // The first bound is the opaque depth, which is rounded to 24 bits and lets ties pass.
    float slack = fv_Peel == 1 ? exp2(-24.0) : 0.0;
    if (depth >= texelFetch(fv_PeelBound, ivec2(gl_FragCoord.xy), 0).r + slack)
        discard;
}

void fv_peel_fragment() { fv_peel(gl_FragCoord.z); }
