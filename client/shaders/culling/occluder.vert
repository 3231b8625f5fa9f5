// Draws the core of the ground into the occlusion buffer.

layout(location = 0) in vec3 steps;  // FV_ATTRIBUTE_POSITION
layout(location = 9) in vec3 origin; // FV_ATTRIBUTE_ORIGIN

const float STEPS_PER_BLOCK = 2048.0;
const float POSITION_MARGIN = 8.0;

void main() {
    vec3 position = steps / STEPS_PER_BLOCK - POSITION_MARGIN + origin + offset;
    gl_Position = toOcclusionClip * vec4(position, 1.0);
    gl_ClipDistance[0] = occluderDistance - gl_Position.w;
}
