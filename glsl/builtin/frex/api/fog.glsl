// The game's own fog.

vec4 frx_fogColor = frex_fogColor;
float frx_fogStart = frex_fogStart;
float frx_fogEnd = frex_fogEnd;
int frx_fogEnabled = int(!FREX_HAS(FREX_NO_FOG) && FREX_ORIGIN != FREX_ORIGIN_SCREEN);

#define frx_fogColor() frx_fogColor
#define frx_fogStart() frx_fogStart
#define frx_fogEnd() frx_fogEnd
#define frx_fogEnabled() (frx_fogEnabled == 1)
#define frxFogColor frx_fogColor
#define frxFogStart frx_fogStart
#define frxFogEnd frx_fogEnd
#define frxFogEnabled (frx_fogEnabled == 1)
