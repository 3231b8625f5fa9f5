// A dispatch that is past the driver's count of groups runs in parts. Both are zero for any other.
uniform ivec3 fv_FirstGroup;  // of this part
uniform ivec3 fv_OtherGroups; // how many are not in it

uvec3 fv_WorkGroupID() { return gl_WorkGroupID + uvec3(fv_FirstGroup); }
uvec3 fv_NumWorkGroups() { return gl_NumWorkGroups + uvec3(fv_OtherGroups); }
uvec3 fv_GlobalInvocationID() { return gl_GlobalInvocationID + uvec3(fv_FirstGroup) * FV_SIZE; }
