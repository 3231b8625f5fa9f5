// The options. A list in brackets holds the values that a player may choose from.

#define SHADOWS
//#define NORMAL_MAPS
const int shadowMapResolution = 2048; // [1024 2048 4096]
const float shadowDistance = 96.0; // [64.0 96.0 128.0 192.0]
const float sunPathRotation = -30.0; // [-45.0 -30.0 -15.0 0.0 15.0 30.0 45.0]

#define CLOUDS
#define CLOUD_COVER 0.45 // [0.25 0.35 0.45 0.55 0.65]
#define REFLECTIONS
#define WAVING_PLANTS

#define EXPOSURE 1.0 // [0.5 0.7 1.0 1.4 2.0]
#define BLOOM
#define BLOOM_STRENGTH 0.06 // [0.03 0.06 0.1 0.15 0.25]
#define ANTI_ALIASING

const bool shadowHardwareFiltering = true;
const float shadowDistanceRenderMul = 1.0;

// colortex0 is the scene in linear light, colortex1 the picture after tone mapping, colortex4 the
// opaque scene, and colortex5 the bloom. Formats stand in a comment because they are not GLSL.
/*
const int colortex0Format = RGBA16F;
const int colortex4Format = R11F_G11F_B10F;
const int colortex5Format = R11F_G11F_B10F;
const bool colortex1Clear = false;
const bool colortex4Clear = false;
const bool colortex5Clear = false;
*/
