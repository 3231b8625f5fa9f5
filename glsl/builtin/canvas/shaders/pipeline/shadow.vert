// The vertex stage of a shadow program that does not distort its map.

uniform int frxu_cascade;

void frx_pipelineVertex() {
    vec4 from_light = frx_shadowViewMatrix * (frx_modelToCamera + frx_vertex);
    gl_Position = frx_shadowProjectionMatrix(frxu_cascade) * from_light;
}
