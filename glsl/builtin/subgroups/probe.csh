#version 450
// Finds out how the driver groups invocations. It counts the lanes that run, since llvmpipe can
// report more than that. A row is one longer than the widest subgroup, so it fills none evenly.
#extension GL_ARB_shader_ballot : require
#extension GL_ARB_gpu_shader_int64 : require

layout(local_size_x = 65, local_size_y = 2) in;

layout(std430, binding = 0) writeonly buffer Findings {
    int width;
    int lane_of_second_row;
};

void main() {
    ivec2 counts = bitCount(unpackUint2x32(ballotARB(true)));
    if (gl_LocalInvocationID.xy == uvec2(0, 0))
        width = counts.x + counts.y;
    if (gl_LocalInvocationID.xy == uvec2(0, 1))
        lane_of_second_row = int(gl_SubGroupInvocationARB);
}
