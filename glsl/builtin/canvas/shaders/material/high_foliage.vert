// The upper half of a tall plant carries on from the sway of its lower half.

#include canvas:shaders/internal/wind.glsl

void frx_materialVertex() { frx_vertex.xz += 2.0 * (2.0 - frx_texcoord.y) * canvas_wind(); }
