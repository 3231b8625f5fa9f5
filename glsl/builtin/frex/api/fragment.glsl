// What the fragment shaders of materials and of the pipeline work on.

#ifdef FRAGMENT_SHADER

in vec4 frx_vertex;
in vec2 frx_texcoord;
in vec4 frx_vertexColor;
in vec3 frx_vertexNormal;
in vec4 frx_vertexTangent;
in vec3 frx_vertexLight;
in float frx_distance;
in vec4 frx_var0, frx_var1, frx_var2, frx_var3;

vec4 frx_sampleColor;
vec4 frx_fragColor;
vec3 frx_fragLight;
float frx_fragEmissive;
bool frx_fragEnableAo;
bool frx_fragEnableDiffuse;

// A flat, rough dielectric, until a material shader says otherwise.
vec3 frx_fragNormal = vec3(0.0, 0.0, 1.0);
float frx_fragReflectance = 0.04;
float frx_fragRoughness = 1.0;
float frx_fragHeight = 0.0;
float frx_fragAo = 1.0;

// The same, as the old API hands it over.
struct frx_FragmentData {
    vec4 spriteColor;
    vec4 vertexColor;
#ifndef DEPTH_PASS
    float emissivity;
    bool diffuse;
    bool ao;
    vec3 vertexNormal;
    vec2 light;
    float aoShade;
#endif
};

#endif
