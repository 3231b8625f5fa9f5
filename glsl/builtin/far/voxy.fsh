#version 460 compatibility
// Calls a pack's voxy_emitFragment. What voxy.json declares follows it, and then the pack's file.

in vec2 voxy_tileCoord;
flat in vec4 voxy_color;
flat in vec2 voxy_light;
flat in uvec3 voxy_surface;

uniform sampler2D fv_NearDepth;

struct VoxyFragmentParameters {
    vec4 sampledColour;
    vec2 tile;
    vec2 uv;
    uint face;
    uint modelId;
    vec2 lightMap;
    vec4 tinting;
    uint customId;
};

void voxy_emitFragment(VoxyFragmentParameters parameters);

// From a pixel of the far terrain to the near depth's, since the two may differ in size.
vec2 voxy_nearScale();

void main() {
    if (texelFetch(fv_NearDepth, ivec2(gl_FragCoord.xy * voxy_nearScale()), 0).r < 1.0)
        discard;

    // A vertex has one colour. Packs expect that of these blocks to be a grey texture times the
    // biome's tint, and tell the colour of water from the tint alone.
    int material = int(voxy_surface.y);
    vec4 sampled = voxy_color;
    vec4 tinting = vec4(1.0);
    if (material == DH_BLOCK_WATER || material == DH_BLOCK_LEAVES || material == DH_BLOCK_GRASS) {
        float usualTint = material == DH_BLOCK_WATER ? 0.9 : 0.75; // in its brightest channel
        float grey = clamp(max(sampled.r, max(sampled.g, sampled.b)) / usualTint, 0.01, 1.0);
        tinting.rgb = sampled.rgb / grey;
        sampled.rgb = vec3(grey);
    }

    voxy_emitFragment(VoxyFragmentParameters(sampled, floor(voxy_tileCoord), fract(voxy_tileCoord),
                                             voxy_surface.x, voxy_surface.y, voxy_light, tinting,
                                             voxy_surface.z));
}
