// What the vertex shaders of materials and of the pipeline work on.

#ifdef VERTEX_SHADER

out vec4 frx_vertex;
out vec2 frx_texcoord;
out vec4 frx_vertexColor;
out vec3 frx_vertexNormal;
out vec4 frx_vertexTangent;
out vec3 frx_vertexLight; // block light, sky light and occlusion
out float frx_distance;
out vec4 frx_var0, frx_var1, frx_var2, frx_var3;

// The same, as the old API hands it over.
struct frx_VertexData {
    vec4 vertex;
    vec2 spriteUV;
    vec4 color;
    vec3 normal;
    vec2 light;
    float aoShade;
};

#endif
