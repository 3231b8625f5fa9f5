// What the API is worked out from. frex_NAME is the built-in uniform NAME, or fv_NAME.
//
// Much of the API was once spelled as calls. Such a value is a variable, and the call is a macro
// with parameters of the same name, which leaves the bare name alone. Any other value is a macro.

#include frex:shaders/api/header.glsl

#define FREX_ORIGIN_CAMERA 0
#define FREX_ORIGIN_REGION 1
#define FREX_ORIGIN_SCREEN 2

#define FREX_TARGET_SOLID 0
#define FREX_TARGET_TRANSLUCENT 2
#define FREX_TARGET_PARTICLES 3
#define FREX_TARGET_ENTITIES 6

// As in enum material_flag. Above the flags is the number of the material's shaders.
#define FREX_EMISSIVE 1
#define FREX_NO_AO 2
#define FREX_NO_DIFFUSE 4
#define FREX_NO_SHADOW 8
#define FREX_UNMIPPED 16
#define FREX_NO_FOG 32
#define FREX_FLAG_BITS 6

#define FREX_HAS(flag) ((frex_material & flag) != 0)

uniform mat4 frex_gbufferModelView, frex_gbufferModelViewInverse, frex_gbufferPreviousModelView;
uniform mat4 frex_gbufferProjection, frex_gbufferProjectionInverse, frex_gbufferPreviousProjection;
uniform mat4 frex_shadowModelView, frex_shadowModelViewInverse;
uniform mat4 frex_Cascades;
uniform vec4 frex_FogColor, frex_entityColor, frex_lightningBoltPosition;
uniform vec3 frex_cameraPosition, frex_previousCameraPosition, frex_cameraPositionFract;
uniform vec3 frex_eyePosition, frex_playerLookVector, frex_shadowLightPosition;
uniform ivec4 frex_blendFunc;
uniform ivec3 frex_cameraPositionInt;
uniform ivec2 frex_eyeBrightness, frex_eyeBrightnessSmooth, frex_atlasSize;
uniform float frex_viewWidth, frex_viewHeight, frex_far, frex_screenBrightness;
uniform float frex_fogStart, frex_fogEnd, frex_frameTimeCounter, frex_sunAngle, frex_shadowAngle;
uniform float frex_rainStrength, frex_thunderStrength, frex_wetness, frex_AlphaRef;
uniform float frex_blindness, frex_nightVision, frex_darknessFactor, frex_darknessLightFactor;
uniform float frex_playerMood, frex_maxPlayerHealth;
uniform int frex_frameCounter, frex_worldDay, frex_worldTime, frex_moonPhase, frex_isEyeInWater;
uniform int frex_heldItemId, frex_heldItemId2, frex_heldBlockLightValue;
uniform int frex_entityId, frex_blockEntityId;
uniform bool frex_hasSkylight, frex_isSpectator, frex_isRiding, frex_inSwimmingAnimation;
uniform bool frex_is_sneaking, frex_is_sprinting, frex_is_burning, frex_is_invisible;
uniform bool frex_feetInWater;
