// A host has no such settings, so each has the value that stands for "not available".

#define frx_fovEffects 1.0
#define frx_distortionEffects 1.0
#define frx_hideLightningFlashes 0
#define frx_darknessPulsing 1.0
#define frx_highContrast 0
#define frx_damageTilt 1.0
#define frx_glintStrength 1.0
#define frx_glintSpeed 1.0
