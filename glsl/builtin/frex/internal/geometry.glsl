// What comes before the sources of the material and shadow programs: the material of what is being
// drawn, and all of the API.

#include frex:shaders/internal/common.glsl

#ifdef VERTEX_SHADER

#define FREX_GLOWING_BLOCK (1 << FREX_FLAG_BITS | FREX_NO_AO)
#define FREX_BLEND_ONE 1

int frex_find_material() {
#if FREX_ORIGIN == FREX_ORIGIN_REGION
    int mapped = int(round(mc_Entity.x));
    int fluid = mc_Entity.y > 0.0 ? FREX_NO_AO : 0;
    return fluid | (mapped > 0 ? mapped : at_midBlock.w > 0.0 ? FREX_GLOWING_BLOCK : 0);
#elif FREX_TARGET == FREX_TARGET_PARTICLES
    return FREX_NO_AO | FREX_NO_DIFFUSE;
#else
    // Only what glows, such as a spider's eyes, is added to the picture.
    int glow = frex_blendFactors.y == FREX_BLEND_ONE ? FREX_EMISSIVE | FREX_NO_DIFFUSE : 0;
    return FREX_NO_AO | glow | max(max(frex_entityId, frex_blockEntityId), 0);
#endif
}

// The corner and size of the quad's part of the atlas.
vec4 frex_find_sprite() {
    vec2 reach = abs(gl_MultiTexCoord0.xy - mc_midTexCoord);
    if (frex_atlasSize.x == 0 || reach.x == 0.0 || reach.y == 0.0)
        return vec4(0.0, 0.0, 1.0, 1.0);
    return vec4(mc_midTexCoord - reach, 2.0 * reach);
}

flat out int frex_quadMaterial;
flat out vec4 frex_quadSprite;
int frex_material = frex_find_material();
vec4 frex_sprite = frex_find_sprite();

#else

flat in int frex_quadMaterial;
flat in vec4 frex_quadSprite;
#define frex_material frex_quadMaterial
#define frex_sprite frex_quadSprite

#endif

#include frex:shaders/api/accessibility.glsl
#include frex:shaders/api/fog.glsl
#include frex:shaders/api/fragment.glsl
#include frex:shaders/api/material.glsl
#include frex:shaders/api/player.glsl
#include frex:shaders/api/sampler.glsl
#include frex:shaders/api/vertex.glsl
#include frex:shaders/api/view.glsl
#include frex:shaders/api/world.glsl

#define frx_color frx_vertexColor
#define frx_normal frx_vertexNormal

// FREX_SHADERS, which is generated, has one of these for each set of shaders.
#define FREX_SHADER(number, call) case number: { call; break; }
#define FREX_CALL(shader) shader()
