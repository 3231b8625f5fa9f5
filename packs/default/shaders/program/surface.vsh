// The vertex stage of every lit surface. Terrain programs define TERRAIN first.

#include "/lib/common.glsl"
#include "/lib/waving.glsl"

#ifdef TERRAIN
in vec4 mc_Entity;
in vec4 mc_midTexCoord;
in vec4 at_tangent;
#endif

out vec2 atlasCoord;
out vec2 lightLevels;
out vec4 tint;
out vec3 playerPosition;
flat out vec3 faceNormal;
flat out vec4 faceTangent;
flat out int block;

void main() {
    atlasCoord = (gl_TextureMatrix[0] * gl_MultiTexCoord0).xy;
    lightLevels = toLightLevels((gl_TextureMatrix[1] * gl_MultiTexCoord1).xy);
    tint = gl_Color;
    playerPosition = viewToPlayer((gl_ModelViewMatrix * gl_Vertex).xyz);
    faceNormal = mat3(gbufferModelViewInverse) * normalize(gl_NormalMatrix * gl_Normal);

#ifdef TERRAIN
    block = int(mc_Entity.x);
    faceTangent.xyz = mat3(gbufferModelViewInverse) * (gl_NormalMatrix * at_tangent.xyz);
    faceTangent.w = at_tangent.w;
    playerPosition += wind(playerPosition, block, atlasCoord.y < mc_midTexCoord.y);
    gl_Position = gl_ProjectionMatrix * (gbufferModelView * vec4(playerPosition, 1.0));
#else
#ifdef PARTICLE
    // Particles have no normal of their own, and face the camera.
    faceNormal = gbufferModelViewInverse[2].xyz;
#endif
    block = 0;
    faceTangent = vec4(0.0);
    gl_Position = ftransform();
#endif
}
