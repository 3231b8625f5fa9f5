// How much darker a surface is for the way that it faces.

#include frex:shaders/api/view.glsl
#include frex:shaders/api/world.glsl
#include canvas:basic_light_config

#if DIFFUSE_SHADING_MODE != DIFFUSE_MODE_NONE && defined VERTEX_SHADER
out float pv_diffuse;
#elif DIFFUSE_SHADING_MODE != DIFFUSE_MODE_NONE
in float pv_diffuse;
#endif

// The game's shades for the faces of a block, blended for a normal that lies between them.
float p_diffuseBaked(vec3 normal) {
    float vertical = frx_worldIsSkyDarkened == 1 ? 0.9 : normal.y > 0.0 ? 1.0 : 0.5;
    return dot(normal * normal, vec3(0.6, vertical, 0.8));
}

// From 0.4 with its back to the sun or moon, to 1 when facing it.
float p_diffuseSky(vec3 normal) {
    float facing = dot(normal, frx_skyLightVector) * frx_skyLightTransitionFactor;
    return 0.6 + 0.3 * facing + 0.1 * abs(facing);
}

// The hand's normals are in view space. It is lit from above, and less from the left.
float p_diffuseGui(vec3 normal) {
    vec3 unit = normalize(normal);
    return clamp(0.55 + 0.5 * unit.y - 0.35 * unit.x, 0.4, 1.0);
}

float p_diffuse(vec3 normal) {
    if (frx_isGui)
        return p_diffuseGui(normal);
    return p_diffuseBaked(normal);
}
