// Time, sky, weather and dimension.

#include frex:shaders/api/view.glsl

int frx_worldHasSkylight = int(frex_hasSkylight);
#define frx_worldIsOverworld FREX_IS_OVERWORLD
#define frx_worldIsNether FREX_IS_NETHER
#define frx_worldIsEnd FREX_IS_END
#define frx_worldIsSkyDarkened FREX_IS_NETHER
#define frx_worldIsRaining int(frex_rain > 0.2)
#define frx_worldIsThundering int(frex_thunder > 0.9)
#define frx_worldIsMoonlit int(frex_hasSkylight && frex_sunAngle > 0.5)

float frx_renderSeconds = frex_seconds;
uint frx_renderFrames = uint(frex_frames);
float frx_worldDay = float(frex_day);
float frx_worldTime = float(frex_timeOfDay) / 24000.0;
float frx_moonSize = abs(float(frex_moonPhase) - 4.0) / 4.0;
float frx_skyAngleRadians = fract(frex_sunAngle - 0.25) * radians(360.0);

float frx_rainGradient = frex_rain;
float frx_thunderGradient = frex_thunder;
float frx_smoothedRainGradient = frex_wetness;
#define frx_smoothedThunderGradient min(frex_thunder, frex_wetness)
#define frx_skyFlashStrength frex_lightning.w

vec3 frx_skyLightVector = normalize(mat3(frex_viewInverse) * frex_light);
vec3 frx_skyLightColor = frx_worldIsMoonlit == 1 ? vec3(1.0, 0.5475, 0.5475) : vec3(1.0);
float frx_skyLightIlluminance =
    !frex_hasSkylight ? 0.0 : frx_worldIsMoonlit == 1 ? 2000.0 : 32000.0;

// The light fades out in its last hour above the horizon, and the next fades in.
float frx_skyLightTransitionFactor =
    frex_hasSkylight ? clamp(min(frex_lightAngle, 0.5 - frex_lightAngle) * 24.0, 0.0, 1.0) : 1.0;

// A low sun has the colour of the game's sunrise.
vec3 frex_sun_tint() {
    float height = cos(frx_skyAngleRadians);
    if (!frex_hasSkylight || frx_worldIsMoonlit == 1 || height > 0.4)
        return vec3(1.0);

    float rise = 0.5 + height / 0.8;
    return vec3(0.7 + 0.3 * rise, 0.2 + 0.7 * rise * rise, 0.2);
}
vec3 frx_skyLightAtmosphericColor = frex_sun_tint();

// How bright the game makes the sky's light: 0.2 at night, and less in bad weather.
float frex_daylight() {
    float day = clamp(0.2 + 2.0 * cos(frx_skyAngleRadians), 0.0, 1.0);
    vec2 weather = 1.0 - vec2(frex_rain, frex_thunder) * 5.0 / 16.0;
    return mix(0.2, 1.0, day * weather.x * weather.y);
}
float frx_ambientIntensity = frex_daylight();

vec4 frx_emissiveColor = vec4(1.0);
vec3 frx_vanillaClearColor = frex_fogColor.rgb;

// Only mods register conditions, and the one that is always there holds.
#define frx_conditionTest(index) int((index) == 0)

// The old spellings.
#define frx_renderSeconds() frx_renderSeconds
#define frx_renderFrames() frx_renderFrames
#define frx_worldDay() frx_worldDay
#define frx_worldTime() frx_worldTime
#define frx_moonSize() frx_moonSize
#define frx_skyAngleRadians() frx_skyAngleRadians
#define frx_rainGradient() frx_rainGradient
#define frx_thunderGradient() frx_thunderGradient
#define frx_smoothedRainGradient() frx_smoothedRainGradient
#define frx_skyLightVector() frx_skyLightVector
#define frx_skyLightColor() frx_skyLightColor
#define frx_skyLightIlluminance() frx_skyLightIlluminance
#define frx_skyLightTransitionFactor() frx_skyLightTransitionFactor
#define frx_skyLightAtmosphericColor() frx_skyLightAtmosphericColor
#define frx_ambientIntensity() frx_ambientIntensity
#define frx_emissiveColor() frx_emissiveColor
#define frx_vanillaClearColor() frx_vanillaClearColor
#define frx_testCondition(index) (frx_conditionTest(index) == 1)
#define frx_worldHasSkylight() (frx_worldHasSkylight == 1)
#define frx_isWorldTheOverworld() (frx_worldIsOverworld == 1)
#define frx_isWorldTheNether() (frx_worldIsNether == 1)
#define frx_isWorldTheEnd() (frx_worldIsEnd == 1)
#define frx_isRaining() (frx_worldIsRaining == 1)
#define frx_isThundering() (frx_worldIsThundering == 1)
#define frx_isSkyDarkened() (frx_worldIsSkyDarkened == 1)

#define frx_worldFlag(flag) ((flag) == 1)
#define FRX_WORLD_HAS_SKYLIGHT frx_worldHasSkylight
#define FRX_WORLD_IS_OVERWORLD frx_worldIsOverworld
#define FRX_WORLD_IS_NETHER frx_worldIsNether
#define FRX_WORLD_IS_END frx_worldIsEnd
#define FRX_WORLD_IS_RAINING frx_worldIsRaining
#define FRX_WORLD_IS_THUNDERING frx_worldIsThundering
#define FRX_WORLD_IS_SKY_DARKENED frx_worldIsSkyDarkened
#define FRX_WORLD_IS_MOONLIT frx_worldIsMoonlit
