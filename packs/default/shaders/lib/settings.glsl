// The options. A list in brackets holds the values that a player may choose from.

#define SHADOWS
#define SHADOW_SOFTNESS 1.0 // [0.0 0.5 1.0 2.0 3.0]
#define SHADOW_SAMPLES 8 // [4 8 16]
#define SSAO
//#define NORMAL_MAPS
const int shadowMapResolution = 2048; // [1024 2048 4096]
const float shadowDistance = 96.0; // [64.0 96.0 128.0 192.0]
const float sunPathRotation = -30.0; // [-45.0 -30.0 -15.0 0.0 15.0 30.0 45.0]

#define CLOUDS
#define CLOUD_COVER 0.45 // [0.25 0.35 0.45 0.55 0.65]
#define LIGHT_SHAFTS
#define MIST 1.0 // [0.25 0.5 1.0 2.0 4.0]
#define REFLECTIONS
#define WAVING_PLANTS

#define EXPOSURE 1.0 // [0.5 0.7 1.0 1.4 2.0]
#define BLOOM
#define BLOOM_STRENGTH 0.06 // [0.03 0.06 0.1 0.15 0.25]
#define ANTI_ALIASING

const bool shadowHardwareFiltering = true;
const float shadowDistanceRenderMul = 1.0;

// colortex0  the scene in linear light; for terrain, alpha is the share that came indirectly
// colortex1  the picture after tone mapping
// colortex4  the opaque scene
// colortex5  bloom
// colortex6  ambient occlusion
// colortex7  shafts of light
// Formats stand in a comment because they are not GLSL.
/*
const int colortex0Format = RGBA16F;
const int colortex4Format = R11F_G11F_B10F;
const int colortex5Format = R11F_G11F_B10F;
const int colortex6Format = R8;
const int colortex7Format = R11F_G11F_B10F;
*/
