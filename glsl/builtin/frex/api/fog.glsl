// The game's own fog.

vec4 frx_fogColor = frex_fogColor;

// Pipelines count on the fog to hide where the terrain ends, which newer versions of the game do
// with a second fog. So in air, one that reaches past the render distance is drawn in.
bool frex_fogIsTooFar = frex_medium == 0 && frex_fogEnd > frex_viewDistance;
float frx_fogEnd = frex_fogIsTooFar ? frex_viewDistance : frex_fogEnd;
float frx_fogStart = !frex_fogIsTooFar ? frex_fogStart
                     : FREX_IS_NETHER == 1 ? min(frex_fogStart, 0.1 * frx_fogEnd)
                                           : frx_fogEnd - clamp(0.1 * frx_fogEnd, 4.0, 64.0);
int frx_fogEnabled = int(!FREX_HAS(FREX_NO_FOG) && FREX_ORIGIN != FREX_ORIGIN_SCREEN);

#define frx_fogColor() frx_fogColor
#define frx_fogStart() frx_fogStart
#define frx_fogEnd() frx_fogEnd
#define frx_fogEnabled() (frx_fogEnabled == 1)
#define frxFogColor frx_fogColor
#define frxFogStart frx_fogStart
#define frxFogEnd frx_fogEnd
#define frxFogEnabled (frx_fogEnabled == 1)
