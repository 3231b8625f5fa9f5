// The fragment stage of every lit surface. A program may first define TERRAIN, TRANSLUCENT, or
// PARTICLE for what has no useful normal.

#include "/lib/common.glsl"
#include "/lib/blocks.glsl"
#include "/lib/sky.glsl"
#include "/lib/lighting.glsl"
#ifdef TRANSLUCENT
#include "/lib/fog.glsl"
#include "/lib/water.glsl"
#endif

uniform sampler2D gtexture;
uniform sampler2D normals;
uniform vec4 entityColor;
uniform float alphaTestRef;
uniform float wetness;

in vec2 atlasCoord;
in vec2 lightLevels;
in vec4 tint;
in vec3 playerPosition;
flat in vec3 faceNormal;
flat in vec4 faceTangent;
flat in int block;

/* RENDERTARGETS: 0 */
layout(location = 0) out vec4 sceneColor;

vec3 surfaceNormal() {
    vec3 normal = faceNormal;
#ifdef PARTICLE
    normal = vec3(0.0, 1.0, 0.0);
#endif
#ifdef NORMAL_MAPS
#ifdef TERRAIN
    vec2 tilt = texture(normals, atlasCoord).xy * 2.0 - 1.0;
    vec3 bitangent = cross(faceTangent.xyz, normal) * faceTangent.w;
    float upright = sqrt(saturate(1.0 - dot(tilt, tilt)));
    normal = mat3(faceTangent.xyz, bitangent, normal) * vec3(tilt, upright);
#endif
#endif
    // Crossed quads would each catch the light differently, so plants are lit like the ground.
    return isFoliage(block) && block != BLOCK_LEAVES ? vec3(0.0, 1.0, 0.0) : normal;
}

// Alpha is the share of the light that ambient occlusion may take away.
vec4 shade(vec3 albedo, float occlusion) {
    vec3 normal = surfaceNormal();
    float facing = saturate(dot(normal, lightDirection()));
    vec3 away = faceNormal;
    if (isFoliage(block)) {
        // Light shines through leaves.
        facing = 0.3 + 0.7 * facing;
        away = lightDirection();
    }

    vec3 indirect = indirectLight(playerPosition, normal, lightLevels) * occlusion;
    vec3 visibility = lightVisibility(playerPosition, away, lightLevels.y);
    vec3 light = indirect + directLight() * visibility * facing * (0.5 + 0.5 * occlusion);

    float brightest = max(albedo.r, max(albedo.g, albedo.b));
    if (block == BLOCK_LAMP) {
        light = 0.4 * light + 4.0 * brightest * brightest;
    } else if (block == BLOCK_LAVA) {
        light = vec3(0.9 + 2.0 * albedo.g);
    }

    float soaked = wetness * smoothstep(0.9, 1.0, lightLevels.y);
    return vec4(albedo * light * (1.0 - 0.25 * soaked), luminance(indirect) / luminance(light));
}

void main() {
    vec4 color = texture(gtexture, atlasCoord);
#ifdef TERRAIN
    // separateAo in shaders.properties puts it there.
    float occlusion = tint.a;
#else
    float occlusion = 1.0;
    color.a *= tint.a;
#endif
    if (color.a < alphaTestRef) {
        discard;
    }

    vec3 albedo = toLinear(mix(color.rgb * tint.rgb, entityColor.rgb, entityColor.a));
    sceneColor = shade(albedo, occlusion);
#if defined TRANSLUCENT || !defined TERRAIN
    sceneColor.a = color.a;
#endif

#ifdef TRANSLUCENT
    if (block == BLOCK_WATER) {
        sceneColor = vec4(shadeWater(playerPosition, faceNormal, lightLevels.y), 1.0);
    } else {
        // Stained glass glows with the light that falls on either side of it.
        sceneColor.rgb += albedo * 0.4 * skyAmbience() * lightLevels.y;
        sceneColor.a = mix(sceneColor.a, 1.0, 0.25);
    }
    // This is drawn after deferred has fogged the rest.
    sceneColor.rgb = addFog(sceneColor.rgb, playerPosition, false);
#endif
}
