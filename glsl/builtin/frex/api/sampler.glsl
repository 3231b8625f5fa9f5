// The textures that the renderer binds by itself.

uniform sampler2D frxs_baseColor;
uniform sampler2D frxs_lightmap;
#define frxs_spriteAltas frxs_baseColor

#ifdef SHADOW_MAP_PRESENT
uniform sampler2DArrayShadow frxs_shadowMap;
uniform sampler2DArray frxs_shadowMapTexture;
#endif

// From 0 to 1 across the sprite to its place in the atlas, and back.
vec2 frx_mapNormalizedUV(vec2 uv) { return uv * frex_sprite.zw + frex_sprite.xy; }
vec2 frx_normalizeMappedUV(vec2 uv) { return (uv - frex_sprite.xy) / frex_sprite.zw; }
