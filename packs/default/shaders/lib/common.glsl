// What most programs need. Player space has the camera at its origin and the world's axes.

#include "/lib/settings.glsl"

uniform mat4 gbufferModelView;
uniform mat4 gbufferModelViewInverse;
uniform mat4 gbufferProjection;
uniform mat4 gbufferProjectionInverse;
uniform vec3 cameraPosition;
uniform float viewWidth;
uniform float viewHeight;
uniform float frameTimeCounter;
uniform float rainStrength;
uniform int isEyeInWater;
uniform bool hasCeiling;
uniform sampler2D noisetex;

// From shaders.properties.
uniform float daylight;
uniform float twilight;
uniform float sunlight;
uniform float moonlight;
uniform float outdoors;
uniform bool inEnd;

// The hand is drawn nearer than this.
const float HAND_DEPTH = 0.56;

bool inOverworld() {
    return !hasCeiling && !inEnd;
}

float saturate(float value) {
    return clamp(value, 0.0, 1.0);
}

float luminance(vec3 color) {
    return dot(color, vec3(0.2126, 0.7152, 0.0722));
}

// Close to the sRGB curve, and cheaper than a power.
vec3 toLinear(vec3 color) {
    return color * (color * (color * 0.305 + 0.682) + 0.013);
}

// Block and sky light from 0 to 1, rather than from one texel's centre to another's.
vec2 toLightLevels(vec2 lightmapCoord) {
    return clamp((lightmapCoord * 16.0 - 0.5) / 15.0, 0.0, 1.0);
}

vec3 viewToPlayer(vec3 position) {
    return (gbufferModelViewInverse * vec4(position, 1.0)).xyz;
}

vec3 screenToPlayer(vec2 coord, float depth) {
    vec4 view = gbufferProjectionInverse * vec4(vec3(coord, depth) * 2.0 - 1.0, 1.0);
    return viewToPlayer(view.xyz / view.w);
}

vec3 playerToScreen(vec3 playerPosition) {
    vec4 clip = gbufferProjection * (gbufferModelView * vec4(playerPosition, 1.0));
    return clip.xyz / clip.w * 0.5 + 0.5;
}

// From 0 to 1, and as different as can be between neighbouring pixels.
float dither(vec2 pixel) {
    return fract(dot(pixel, vec2(0.7549, 0.5698)));
}

// Spreads `count` points evenly over a disc of radius 1. `turn` is from 0 to 1.
vec2 spiral(int index, int count, float turn) {
    float angle = float(index) * 2.39996 + turn * 6.28319;
    return sqrt((float(index) + 0.5) / float(count)) * vec2(cos(angle), sin(angle));
}

// Reads a buffer of half the size, over enough of its texels to hide their dither.
vec4 smoothed(sampler2D small, vec2 coord) {
    vec2 reach = 1.0 / vec2(textureSize(small, 0));
    return 0.25 * (textureLod(small, coord + reach * vec2(1.0, 0.5), 0.0) +
                   textureLod(small, coord + reach * vec2(-0.5, 1.0), 0.0) +
                   textureLod(small, coord + reach * vec2(-1.0, -0.5), 0.0) +
                   textureLod(small, coord + reach * vec2(0.5, -1.0), 0.0));
}

// Smooth noise from 0 to 1, with a new value at each whole coordinate.
float valueNoise(vec2 position) {
    vec2 cell = floor(position);
    vec2 blend = smoothstep(0.0, 1.0, position - cell);
    return textureLod(noisetex, (cell + blend + 0.5) / 256.0, 0.0).b;
}
