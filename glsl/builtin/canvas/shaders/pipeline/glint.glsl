// The sheen of an enchanted item. A host draws that as geometry of its own, so nothing is added.

#include frex:shaders/api/fragment.glsl
#include frex:shaders/api/sampler.glsl
#include frex:shaders/api/world.glsl
#include frex:shaders/lib/math.glsl

uniform sampler2D cvu_glint;

void glintify(inout vec4 color, float amount) {}
