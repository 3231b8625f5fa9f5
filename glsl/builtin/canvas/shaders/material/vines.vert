// Vines sway along their wall, and never into it.

#include canvas:shaders/internal/wind.glsl

void frx_materialVertex() { frx_vertex.xz += (1.0 - abs(frx_vertexNormal.xz)) * canvas_wind(); }
