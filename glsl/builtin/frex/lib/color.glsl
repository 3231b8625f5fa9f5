// Gamma, and tone mapping with the usual fit of the ACES curves.

#define FRX_GAMMA 2.4
#define FRX_INVERSE_GAMMA (1.0 / FRX_GAMMA)

vec3 frx_fromGamma(vec3 color) { return pow(color, vec3(FRX_GAMMA)); }
vec3 frx_toGamma(vec3 color) { return pow(color, vec3(FRX_INVERSE_GAMMA)); }

// FREX bends alpha too.
vec4 frx_fromGamma(vec4 color) { return vec4(frx_fromGamma(color.rgb), frx_fromGamma(color.aaa).x); }
vec4 frx_toGamma(vec4 color) { return vec4(frx_toGamma(color.rgb), frx_toGamma(color.aaa).x); }

// From linear sRGB to the space that the curve works in, and back.
const mat3 FRX_ACES_INPUT_MATRIX =
    mat3(0.59719, 0.07600, 0.02840, 0.35458, 0.90834, 0.13383, 0.04823, 0.01566, 0.83777);
const mat3 FRX_ACES_OUTPUT_MATRIX =
    mat3(1.60475, -0.10208, -0.00327, -0.53108, 1.10813, -0.07276, -0.07367, -0.00605, 1.07602);

vec3 FRX_RRT_AND_ODTF_FIT(vec3 color) {
    return (color * (color + 0.0245786) - 0.000090537) /
           (color * (0.983729 * color + 0.432951) + 0.238081);
}

vec3 frx_toneMap(vec3 color) {
    return FRX_ACES_OUTPUT_MATRIX * FRX_RRT_AND_ODTF_FIT(FRX_ACES_INPUT_MATRIX * color);
}
