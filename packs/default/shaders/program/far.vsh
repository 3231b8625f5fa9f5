// The vertex stage of far terrain, which has a colour in place of a texture.

#include "/lib/common.glsl"

out vec2 lightLevels;
out vec4 tint;
out vec3 playerPosition;
flat out vec3 faceNormal;
flat out int material;

void main() {
    gl_Position = ftransform();
    playerPosition = viewToPlayer((gl_ModelViewMatrix * gl_Vertex).xyz);
    lightLevels = toLightLevels((gl_TextureMatrix[1] * gl_MultiTexCoord2).xy);
    tint = gl_Color;
    faceNormal = gl_Normal;
    material = dhMaterialId;
}
