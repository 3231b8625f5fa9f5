#version 460 compatibility
// The vertex stage under a pack's voxy_emitFragment. What voxy.json declares follows it.

out vec2 voxy_tileCoord;
flat out vec4 voxy_color;
flat out vec2 voxy_light;
flat out uvec3 voxy_surface; // face, material, block

vec2 voxy_taaOffset();

void main() {
    vec4 vertex = gl_Vertex;
    vertex.y -= dhMaterialId == DH_BLOCK_WATER ? 1.0 / 9.0 : 0.0;
    gl_Position = gl_ModelViewProjectionMatrix * vertex;
    gl_Position.xy += voxy_taaOffset() * gl_Position.w;

    vec3 block = vaPosition;
    voxy_tileCoord = gl_Normal.y != 0.0 ? block.xz : gl_Normal.z != 0.0 ? block.xy : block.zy;
    voxy_color = gl_Color;
    voxy_light = gl_MultiTexCoord2.xy;
    voxy_surface = uvec3(fv_FarFace, dhMaterialId, fv_FarBlock);
}
