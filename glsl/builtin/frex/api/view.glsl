// The camera, the spaces that positions are in, and the shadow's cascades.

vec3 frx_cameraView = -normalize(frex_viewInverse[2].xyz);
vec3 frx_entityView = frex_look;
vec3 frx_cameraPos = frex_camera;
vec3 frx_lastCameraPos = frex_lastCamera;

#define frx_modelOriginCamera (FREX_ORIGIN == FREX_ORIGIN_CAMERA)
#define frx_modelOriginRegion (FREX_ORIGIN == FREX_ORIGIN_REGION)
#define frx_modelOriginScreen (FREX_ORIGIN == FREX_ORIGIN_SCREEN)
const bool frx_isHand = frx_modelOriginScreen;
const bool frx_isGui = frx_modelOriginScreen;

// Terrain is relative to a corner of the block grid that seldom moves.
#if FREX_ORIGIN == FREX_ORIGIN_REGION
vec3 frex_originToCamera = vec3(frex_cameraBlock & 127) + frex_cameraFraction;
vec3 frex_originInWorld = round(frex_camera - frex_originToCamera);
#else
vec3 frex_originToCamera = vec3(0.0);
vec3 frex_originInWorld = frx_modelOriginScreen ? vec3(0.0) : frex_camera;
#endif
vec4 frx_modelToCamera = vec4(-frex_originToCamera, 0.0);
vec4 frx_modelToWorld = vec4(frex_originInWorld, 0.0);

mat3 frx_normalModelMatrix = mat3(frex_view);
mat4 frx_viewMatrix = frex_view;
mat4 frx_inverseViewMatrix = frex_viewInverse;
mat4 frx_lastViewMatrix = frex_lastView;
mat4 frx_projectionMatrix = frex_projection;
mat4 frx_inverseProjectionMatrix = frex_projectionInverse;
mat4 frx_lastProjectionMatrix = frex_lastProjection;
mat4 frx_viewProjectionMatrix = frx_projectionMatrix * frx_viewMatrix;
mat4 frx_inverseViewProjectionMatrix = frx_inverseViewMatrix * frx_inverseProjectionMatrix;
mat4 frx_lastViewProjectionMatrix = frx_lastProjectionMatrix * frx_lastViewMatrix;
mat4 frx_guiViewProjectionMatrix = frx_projectionMatrix;

// A host's bobbing is in its view, so its projection is always clean.
mat4 frx_cleanProjectionMatrix = frx_projectionMatrix;
mat4 frx_inverseCleanProjectionMatrix = frx_inverseProjectionMatrix;
mat4 frx_lastCleanProjectionMatrix = frx_lastProjectionMatrix;
mat4 frx_cleanViewProjectionMatrix = frx_viewProjectionMatrix;
mat4 frx_inverseCleanViewProjectionMatrix = frx_inverseViewProjectionMatrix;
mat4 frx_lastCleanViewProjectionMatrix = frx_lastViewProjectionMatrix;

mat4 frx_shadowViewMatrix = frex_shadowView;
mat4 frx_inverseShadowViewMatrix = frex_shadowViewInverse;

// The centre of a cascade in the shadow's view space, and its radius.
vec4 frex_cascade(int index) { return frex_cascades[index]; }

// As runtime/state/cascades.c has it: each is as deep as the first is wide.
mat4 frex_cascade_projection(int index) {
    vec4 cascade = frex_cascade(index);
    vec3 scale = 1.0 / vec3(cascade.ww, -frex_cascade(0).w);
    return mat4(vec4(scale.x, 0.0, 0.0, 0.0), vec4(0.0, scale.y, 0.0, 0.0),
                vec4(0.0, 0.0, scale.z, 0.0), vec4(-cascade.xyz * scale, 1.0));
}

#define frx_shadowCenter(index) frex_cascade(int(index))
#define frx_shadowProjectionMatrix(index) frex_cascade_projection(int(index))
#define frx_shadowViewProjectionMatrix(index) \
    (frx_shadowProjectionMatrix(index) * frx_shadowViewMatrix)

float frx_viewWidth = frex_width;
float frx_viewHeight = frex_height;
float frx_viewAspectRatio = frex_width / frex_height;
float frx_viewBrightness = frex_brightness;
float frx_viewDistance = frex_viewDistance;

#define frx_renderTargetSolid (FREX_TARGET == FREX_TARGET_SOLID)
#define frx_renderTargetTranslucent (FREX_TARGET == FREX_TARGET_TRANSLUCENT)
#define frx_renderTargetParticles (FREX_TARGET == FREX_TARGET_PARTICLES)
#define frx_renderTargetEntity (FREX_TARGET == FREX_TARGET_ENTITIES)

#define frx_cameraInWater int(frex_medium == 1)
#define frx_cameraInLava int(frex_medium == 2)
#define frx_cameraInSnow int(frex_medium == 3)
#define frx_cameraInFluid (frx_cameraInWater | frx_cameraInLava)

// The old spellings.
#define frx_cameraView() frx_cameraView
#define frx_entityView() frx_entityView
#define frx_cameraPos() frx_cameraPos
#define frx_lastCameraPos() frx_lastCameraPos
#define frx_isHand() frx_isHand
#define frx_isGui() frx_isGui
#define frx_modelToCamera() frx_modelToCamera
#define frx_modelToWorld() frx_modelToWorld
#define frx_normalModelMatrix() frx_normalModelMatrix
#define frx_viewMatrix() frx_viewMatrix
#define frx_inverseViewMatrix() frx_inverseViewMatrix
#define frx_lastViewMatrix() frx_lastViewMatrix
#define frx_projectionMatrix() frx_projectionMatrix
#define frx_inverseProjectionMatrix() frx_inverseProjectionMatrix
#define frx_lastProjectionMatrix() frx_lastProjectionMatrix
#define frx_viewProjectionMatrix() frx_viewProjectionMatrix
#define frx_inverseViewProjectionMatrix() frx_inverseViewProjectionMatrix
#define frx_lastViewProjectionMatrix() frx_lastViewProjectionMatrix
#define frx_guiViewProjectionMatrix() frx_guiViewProjectionMatrix
#define frx_cleanProjectionMatrix() frx_cleanProjectionMatrix
#define frx_inverseCleanProjectionMatrix() frx_inverseCleanProjectionMatrix
#define frx_lastCleanProjectionMatrix() frx_lastCleanProjectionMatrix
#define frx_cleanViewProjectionMatrix() frx_cleanViewProjectionMatrix
#define frx_inverseCleanViewProjectionMatrix() frx_inverseCleanViewProjectionMatrix
#define frx_lastCleanViewProjectionMatrix() frx_lastCleanViewProjectionMatrix
#define frx_shadowViewMatrix() frx_shadowViewMatrix
#define frx_inverseShadowViewMatrix() frx_inverseShadowViewMatrix
#define frx_viewWidth() frx_viewWidth
#define frx_viewHeight() frx_viewHeight
#define frx_viewAspectRatio() frx_viewAspectRatio
#define frx_viewBrightness() frx_viewBrightness
#define frx_viewDistance() frx_viewDistance
#define frx_modelOriginWorldPos() frx_modelToWorld.xyz

#define frx_modelOriginType() FREX_ORIGIN
#define MODEL_ORIGIN_CAMERA FREX_ORIGIN_CAMERA
#define MODEL_ORIGIN_REGION FREX_ORIGIN_REGION
#define MODEL_ORIGIN_SCREEN FREX_ORIGIN_SCREEN

#define frx_renderTarget() FREX_TARGET
#define TARGET_SOLID FREX_TARGET_SOLID
#define TARGET_OUTLINE 1
#define TARGET_TRANSLUCENT FREX_TARGET_TRANSLUCENT
#define TARGET_PARTICLES FREX_TARGET_PARTICLES
#define TARGET_WEATHER 4
#define TARGET_CLOUDS 5
#define TARGET_ENTITY FREX_TARGET_ENTITIES

#define frx_viewFlag(flag) ((flag) == 1)
#define FRX_CAMERA_IN_FLUID frx_cameraInFluid
#define FRX_CAMERA_IN_WATER frx_cameraInWater
#define FRX_CAMERA_IN_LAVA frx_cameraInLava
