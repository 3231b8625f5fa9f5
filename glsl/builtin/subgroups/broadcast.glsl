// The functions that read one lane for the whole subgroup.
#include "lanes.glsl"

#if defined FV_Broadcast
FV_TYPE FV_FUNCTION(FV_TYPE value, uint lane) { return FV_READ(value, lane); }
#elif defined FV_BroadcastFirst
FV_TYPE FV_FUNCTION(FV_TYPE value) { return FV_READ(value, fv_first_lane()); }
#else
bool FV_FUNCTION(FV_TYPE value) { return fv_subgroupAll(value == FV_READ(value, fv_first_lane())); }
#endif
