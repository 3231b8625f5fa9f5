#version 450 compatibility
// Far terrain and water, for a pack that has no programs for them.

#include "common.glsl"

out vec4 tint;
out vec3 playerPosition;
flat out vec3 normal;
out vec2 quadCoord;
flat out int level;

uniform sampler2D lightmap;

// The land falls away from the rim of the near terrain, which stays flat.
float drop(vec2 position) {
#ifdef FV_FAR_PLANET_RADIUS
    float beyond = max(length(position) - fv_NearDistance, 0.0);
    return beyond * beyond / (2.0 * FV_FAR_PLANET_RADIUS);
#else
    return 0.0;
#endif
}

void main() {
    vec4 vertex = gl_Vertex;
    vertex.y -= dhMaterialId == DH_BLOCK_WATER ? 1.0 / 9.0 : 0.0; // as the game's water stands
    playerPosition = vertex.xyz;
    vertex.y -= drop(vertex.xz);
    gl_Position = gl_ModelViewProjectionMatrix * vertex;

    normal = gl_Normal;
    float shade = dot(normal * normal, vec3(0.75, normal.y > 0.0 ? 1.0 : 0.6, 0.87));
    tint = gl_Color * vec4(shade * textureLod(lightmap, gl_MultiTexCoord2.xy, 0.0).rgb, 1.0);

    int corner = gl_VertexID & 3;
    quadCoord = vec2(corner == 1 || corner == 2, corner >= 2);
    level = fv_FarLevel;
}
