// Lights a fragment as the plain game does. The file that includes it declares `fragColor` first.

#include frex:shaders/lib/color.glsl
#include frex:shaders/lib/math.glsl
#include canvas:shaders/pipeline/diffuse.glsl
#include canvas:shaders/pipeline/fog.glsl
#include canvas:shaders/pipeline/glint.glsl
#include canvas:handheld_light_config

#define TARGET_BASECOLOR 0
#define TARGET_EMISSIVE 1

// The centres of the lightmap's first and last texels.
const float CANVAS_DARKEST = 0.5 / 16.0;
const float CANVAS_BRIGHTEST = 15.5 / 16.0;

vec3 canvas_lightmap(float block, float sky) { return texture(frxs_lightmap, vec2(block, sky)).rgb; }

#if HANDHELD_LIGHT_RADIUS != 0
in vec4 _cvViewVertex;
flat in float _cvInnerAngle, _cvOuterAngle;

float canvas_within_cone() {
    float off_axis = length(_cvViewVertex.xy) / frx_distance;
    float edge = max(_cvOuterAngle - _cvInnerAngle, 0.001);
    return _cvInnerAngle == 0.0 ? 1.0 : clamp((_cvOuterAngle - off_axis) / edge, 0.0, 1.0);
}

vec3 canvas_held_light() {
    float reach = frx_heldLight.a * float(HANDHELD_LIGHT_RADIUS);
    if (frx_distance >= reach)
        return vec3(0.0);

    float strength = (1.0 - pow(frx_distance / reach, 2.0)) * canvas_within_cone();
    return strength * frx_heldLight.rgb * canvas_lightmap(CANVAS_BRIGHTEST, CANVAS_DARKEST);
}
#else
vec3 canvas_held_light() { return vec3(0.0); }
#endif

// From the lightmap and the held item.
vec4 light() {
    vec3 mapped = canvas_lightmap(frx_fragLight.x, frx_fragLight.y);
#if DIFFUSE_SHADING_MODE == DIFFUSE_MODE_SKY_ONLY && DIFFUSE_SHADING_MODE != DIFFUSE_MODE_NONE
    if (frx_fragEnableDiffuse)
        mapped = max(canvas_lightmap(frx_fragLight.x, CANVAS_DARKEST),
                     canvas_lightmap(CANVAS_DARKEST, frx_fragLight.y) * pv_diffuse);
#endif
    return vec4(min(mapped + canvas_held_light(), 1.0), 1.0);
}

// The subtle modes lighten corners, the more so the more block light there is.
vec4 aoFactor(vec2 levels, float occlusion) {
    float depth = min(1.0 - occlusion, 0.6);
    float subtle = 1.0 - depth * depth * (1.0 / 0.6 - levels.x);
#if AO_SHADING_MODE == AO_MODE_NONE
    occlusion = 1.0;
#elif AO_SHADING_MODE == AO_MODE_SUBTLE_ALWAYS
    occlusion = subtle;
#elif AO_SHADING_MODE == AO_MODE_SUBTLE_BLOCK_LIGHT
    occlusion = mix(subtle, occlusion, frx_luminance(canvas_lightmap(CANVAS_DARKEST, levels.y)));
#endif
    return vec4(vec3(occlusion), 1.0);
}

vec3 canvas_illumination() {
    vec3 total = mix(light().rgb, frx_emissiveColor.rgb, frx_fragEmissive);
    if (frx_fragEnableAo)
        total *= aoFactor(frx_fragLight.xy, frx_fragLight.z).rgb;
#if DIFFUSE_SHADING_MODE == DIFFUSE_MODE_NORMAL && DIFFUSE_SHADING_MODE != DIFFUSE_MODE_NONE
    if (frx_fragEnableDiffuse)
        total *= mix(pv_diffuse, 1.0, 0.5 * frx_fragEmissive);
#endif
    return total;
}

// Returns the colour without fog.
vec4 p_writeBaseColorAndDepth() {
    vec4 lit = vec4(frx_fragColor.rgb * canvas_illumination(), frx_fragColor.a);
    lit.rgb = mix(lit.rgb, vec3(1.0, 0.0, 0.0), 0.25 * float(frx_matHurt));
    lit = mix(lit, vec4(1.0), 0.75 * float(frx_matFlash));
    fragColor[TARGET_BASECOLOR] = p_fog(lit);
    return lit;
}
