// A #define with a list of values is an option, and so is one that an #ifdef tests.
// Try: fovea render packs/minimal --set SATURATION=0.0 --set VIGNETTE=false -o grey.png
#define SHADOW_BRIGHTNESS 0.6 // [0.2 0.4 0.6 0.8 1.0]
#define SATURATION 1.1 // [0.0 0.5 1.0 1.1 1.5]
#define VIGNETTE

// Constants with these names are read by the loader too.
const int shadowMapResolution = 2048;
const float shadowDistance = 64.0;
const float sunPathRotation = -30.0;
