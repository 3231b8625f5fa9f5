// For a compute stage whose shared variables are partly in storage buffers.

uint fv_group() {
    uvec3 group = gl_WorkGroupID;
    return group.x + gl_NumWorkGroups.x * (group.y + gl_NumWorkGroups.y * group.z);
}

void fv_barrier() {
    memoryBarrierBuffer();
    barrier();
}
