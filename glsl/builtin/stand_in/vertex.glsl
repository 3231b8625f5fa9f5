// The stand-ins draw geometry as the plain game does, where a pack has no program for it. Each
// defines which of LIGHTMAP, DIFFUSE, FOG and FADE it wants, and includes this file or
// fragment.glsl.

out vec4 tint;
out vec2 atlasCoord;
out vec2 lightCoord;
out vec3 playerPosition;

uniform mat4 fv_ViewInverse;

// Models are lit by two fixed lamps above them.
float diffuse(vec3 normal) {
    const vec3 front = normalize(vec3(0.2, 1.0, -0.7));
    const vec3 back = normalize(vec3(-0.2, 1.0, 0.7));
    return min(0.4 + 0.6 * (max(dot(normal, front), 0.0) + max(dot(normal, back), 0.0)), 1.0);
}

void main() {
    gl_Position = ftransform();
    playerPosition = (fv_ViewInverse * gl_ModelViewMatrix * gl_Vertex).xyz;
    atlasCoord = (gl_TextureMatrix[0] * gl_MultiTexCoord0).xy;
    lightCoord = (gl_TextureMatrix[1] * gl_MultiTexCoord1).xy;
    tint = gl_Color;
#ifdef DIFFUSE
    tint.rgb *= diffuse(normalize(mat3(fv_ViewInverse) * gl_NormalMatrix * gl_Normal));
#endif
}
