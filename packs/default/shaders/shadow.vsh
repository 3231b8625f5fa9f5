#version 330 compatibility

#include "/lib/common.glsl"
#include "/lib/shadow_space.glsl"
#include "/lib/waving.glsl"

uniform mat4 shadowModelView;
uniform mat4 shadowModelViewInverse;

in vec4 mc_Entity;
in vec4 mc_midTexCoord;

out vec2 atlasCoord;
out vec2 worldPosition;
flat out int block;

void main() {
    atlasCoord = (gl_TextureMatrix[0] * gl_MultiTexCoord0).xy;
    block = int(mc_Entity.x);

    vec3 playerPosition = (shadowModelViewInverse * (gl_ModelViewMatrix * gl_Vertex)).xyz;
    playerPosition += wind(playerPosition, block, atlasCoord.y < mc_midTexCoord.y);
    worldPosition = (playerPosition + cameraPosition).xz;

    vec4 clip = gl_ProjectionMatrix * (shadowModelView * vec4(playerPosition, 1.0));
    // Other dimensions have no sun, so their triangles shrink to a point and cost no pixels.
    gl_Position = vec4(inOverworld() ? distortShadow(clip.xyz) : vec3(2.0), 1.0);
}
