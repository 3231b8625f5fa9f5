// The whole block sways.

#include canvas:shaders/internal/wind.glsl

void frx_materialVertex() { frx_vertex.xz += canvas_wind(); }
