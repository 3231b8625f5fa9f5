// The game's fog over a fragment's colour.

#include frex:shaders/api/fog.glsl
#include frex:shaders/api/player.glsl
#include canvas:fog_config

// The share of a surface's own colour that reaches the eye. No option lifts blindness.
float canvas_clarity() {
    float clarity = 1.0 - smoothstep(frx_fogStart, frx_fogEnd, frx_distance);
#if _CV_FOG_CONFIG == _CV_FOG_CONFIG_NONE
    return frx_effectBlindness == 1 ? clarity : 1.0;
#elif _CV_FOG_CONFIG == _CV_FOG_CONFIG_SUBTLE
    return clarity * clarity;
#else
    return clarity;
#endif
}

vec4 p_fogInner(vec4 color) {
    color.rgb += (frx_fogColor.rgb - color.rgb) * (1.0 - canvas_clarity());
    return color;
}

vec4 p_fog(vec4 color) { return mix(color, p_fogInner(color), bvec4(frx_fogEnabled == 1)); }
