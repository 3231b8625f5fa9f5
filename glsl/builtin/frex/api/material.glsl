// The material of what is being drawn.

int frx_matEmissive = int(FREX_HAS(FREX_EMISSIVE));
int frx_matCutout = int(frex_alphaRef > 0.0);
int frx_matUnmipped = int(FREX_HAS(FREX_UNMIPPED));
int frx_matDisableAo = int(FREX_HAS(FREX_NO_AO));
int frx_matDisableDiffuse = int(FREX_HAS(FREX_NO_DIFFUSE));

// The game tints a hurt entity red, and a flashing one white.
int frx_matHurt = int(frex_entityColor.a > 0.0 && frex_entityColor.g < 0.5);
int frx_matFlash = int(frex_entityColor.a > 0.0 && frex_entityColor.g >= 0.5);

// A host draws glint as geometry of its own.
int frx_matGlint = 0;
#define frx_matGlintEntity 0
#define frx_matExposure 0.0

#define frx_matEmissive() (frx_matEmissive == 1)
#define frx_matEmissiveFactor() float(frx_matEmissive)
#define frx_matCutout() (frx_matCutout == 1)
#define frx_matCutoutFactor() float(frx_matCutout)
#define frx_matUnmipped() (frx_matUnmipped == 1)
#define frx_matUnmippedFactor() float(frx_matUnmipped)
#define frx_matDisableAo() (frx_matDisableAo == 1)
#define frx_matDisableDiffuse() (frx_matDisableDiffuse == 1)
#define frx_matHurt() (frx_matHurt == 1)
#define frx_matFlash() (frx_matFlash == 1)
#define frx_matGlint() float(frx_matGlint)
