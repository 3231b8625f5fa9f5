// The two filters of a bloom chain. `spacing` is how far apart the taps are, in texture coordinates.

vec4 frex_mean_of_four(sampler2D image, vec2 uv, vec2 first, vec2 second, int lod) {
    float level = float(lod);
    return 0.25 * (textureLod(image, uv + first, level) + textureLod(image, uv - first, level) +
                   textureLod(image, uv + second, level) + textureLod(image, uv - second, level));
}

vec4 frex_corners(sampler2D image, vec2 uv, vec2 reach, int lod) {
    return frex_mean_of_four(image, uv, reach, vec2(reach.x, -reach.y), lod);
}

vec4 frex_sides(sampler2D image, vec2 uv, vec2 reach, int lod) {
    return frex_mean_of_four(image, uv, vec2(reach.x, 0.0), vec2(0.0, reach.y), lod);
}

// Nine taps, weighted 1 2 1 along each axis. For going up a level.
vec4 frx_sampleTent(sampler2D image, vec2 uv, vec2 spacing, int lod) {
    return 0.25 * textureLod(image, uv, float(lod)) + 0.5 * frex_sides(image, uv, spacing, lod) +
           0.25 * frex_corners(image, uv, spacing, lod);
}

// Thirteen taps: half from a box in the middle, and half from a tent. For going down a level.
vec4 frx_sample13(sampler2D image, vec2 uv, vec2 spacing, int lod) {
    return 0.5 * (frex_corners(image, uv, 0.5 * spacing, lod) +
                  frx_sampleTent(image, uv, spacing, lod));
}

vec4 frx_sampleTent(sampler2D image, vec2 uv, vec2 spacing) {
    return frx_sampleTent(image, uv, spacing, 0);
}

vec4 frx_sample13(sampler2D image, vec2 uv, vec2 spacing) {
    return frx_sample13(image, uv, spacing, 0);
}
