// The bloom's options, and the spacing of its taps in texels.

#include canvas:bloom_config

const vec2 BLOOM_DOWNSAMPLE_DIST_VEC = vec2(BLOOM_DOWNSAMPLE_DIST);
const vec2 BLOOM_UPSAMPLE_DIST_VEC = vec2(BLOOM_UPSAMPLE_DIST);
