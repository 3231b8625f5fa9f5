// A plant sways at its top, and stays rooted.

#include canvas:shaders/internal/wind.glsl

void frx_materialVertex() { frx_vertex.xz += 2.0 * (1.0 - frx_texcoord.y) * canvas_wind(); }
