// The vertex stage of the material program that Canvas comes with.

#include canvas:shaders/pipeline/diffuse.glsl
#include canvas:shaders/internal/place_vertex.glsl

void frx_pipelineVertex() {
    canvas_place_vertex();
#if DIFFUSE_SHADING_MODE != DIFFUSE_MODE_NONE
    pv_diffuse = p_diffuse(frx_vertexNormal);
#endif
}
