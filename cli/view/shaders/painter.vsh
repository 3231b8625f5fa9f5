// One rectangle an instance, in pixels from the top left.

layout(location = 0) in vec4 box;
layout(location = 1) in vec4 clip;
layout(location = 2) in vec3 glyphAndRadius;
layout(location = 3) in vec4 color;

layout(location = 0) uniform vec2 windowSize;

out vec2 place;
flat out vec2 size;
flat out vec3 shape;
flat out vec4 tint;

void main() {
    vec2 corner = box.xy + box.zw * vec2(gl_VertexID & 1, gl_VertexID >> 1);
    corner = clamp(corner, clip.xy, clip.xy + clip.zw);
    gl_Position = vec4((corner / windowSize * 2.0 - 1.0) * vec2(1.0, -1.0), 0.0, 1.0);

    place = corner - box.xy;
    size = box.zw;
    shape = glyphAndRadius;
    tint = color.abgr;
}
