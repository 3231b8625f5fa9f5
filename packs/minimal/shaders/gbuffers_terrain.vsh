#version 330 compatibility

// The loader fills in each uniform that it knows by name.
uniform mat4 gbufferModelViewInverse;
uniform mat4 shadowModelView;
uniform mat4 shadowProjection;
uniform vec3 shadowLightPosition;

out vec2 atlasCoord;
out vec2 lightCoord;
out vec4 tint;
out vec3 shadowCoord;
out float facing;
out float cameraDistance;

void main() {
    gl_Position = ftransform();
    atlasCoord = (gl_TextureMatrix[0] * gl_MultiTexCoord0).xy;
    lightCoord = (gl_TextureMatrix[1] * gl_MultiTexCoord1).xy; // block light, sky light
    tint = gl_Color; // the biome's colour, darkened in corners

    // View space has the camera at its origin, looking along -z.
    vec3 viewPosition = (gl_ModelViewMatrix * gl_Vertex).xyz;
    vec3 normal = normalize(gl_NormalMatrix * gl_Normal);
    facing = dot(normal, normalize(shadowLightPosition));
    cameraDistance = length(viewPosition);

    // Finds the vertex in the shadow map, lifted a little so that a face does not shadow itself.
    vec4 playerPosition = gbufferModelViewInverse * vec4(viewPosition + 0.1 * normal, 1.0);
    shadowCoord = (shadowProjection * shadowModelView * playerPosition).xyz * 0.5 + 0.5;
}
