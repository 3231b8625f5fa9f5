// What the API is worked out from. packparser/canvas/uniforms.def fills the uniforms.
//
// Much of the API was once spelled as calls. Such a value is a variable, and the call is a macro
// with parameters of the same name, which leaves the bare name alone. Any other value is a macro.

#include frex:shaders/api/header.glsl
#include frex:shaders/lib/bitwise.glsl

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

// A host's End may have sky light, which it lacks in the versions of the game that Canvas runs on.
#define FREX_LIGHT(levels) (vec2(levels) * vec2(1.0, frex_hasSkylight))

uniform float frex_zero; // hides a constant from the compiler
uniform mat4 frex_view, frex_viewInverse, frex_lastView;
uniform mat4 frex_projection, frex_projectionInverse, frex_lastProjection;
uniform mat4 frex_shadowView, frex_shadowViewInverse;
uniform mat4 frex_cascades;
uniform vec4 frex_fogColor, frex_entityColor, frex_lightning;
uniform vec3 frex_camera, frex_lastCamera, frex_cameraFraction;
uniform vec3 frex_eyes, frex_look, frex_light;
uniform ivec4 frex_blendFactors;
uniform ivec3 frex_cameraBlock;
uniform ivec2 frex_eyeLight, frex_smoothEyeLight, frex_atlasSize;
uniform float frex_width, frex_height, frex_viewDistance, frex_brightness;
uniform float frex_fogStart, frex_fogEnd, frex_seconds, frex_sunAngle, frex_lightAngle;
uniform float frex_rain, frex_thunder, frex_wetness, frex_alphaRef;
uniform float frex_blindness, frex_nightVision, frex_darkness, frex_darknessPulse;
uniform float frex_mood, frex_maxHealth;
uniform int frex_frames, frex_day, frex_timeOfDay, frex_moonPhase, frex_medium;
uniform int frex_mainItem, frex_offItem, frex_heldLight;
uniform int frex_entityId, frex_blockEntityId;
uniform bool frex_hasSkylight, frex_isSpectator, frex_isRiding, frex_isSwimming;
uniform bool frex_isSneaking, frex_isSprinting, frex_isBurning, frex_isInvisible;
uniform bool frex_feetInWater;
