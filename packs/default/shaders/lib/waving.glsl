// Wind. The shadow program uses it too, so that shadows move with what casts them.

#include "/lib/blocks.glsl"

vec3 wind(vec3 playerPosition, int block, bool isTopVertex) {
#ifdef WAVING_PLANTS
    float freedom = 0.0;
    if (block == BLOCK_LEAVES) {
        freedom = 0.4;
    } else if (block == BLOCK_PLANT || block == BLOCK_PLANT_TOP) {
        freedom = float(isTopVertex) + float(block == BLOCK_PLANT_TOP);
    }

    vec3 world = playerPosition + cameraPosition;
    vec2 gust = sin(frameTimeCounter * vec2(1.7, 1.3) + world.xz * 0.7 + world.zy * 0.4);
    return vec3(gust.x, 0.0, gust.y) * freedom * (0.05 + 0.06 * rainStrength);
#else
    return vec3(0.0);
#endif
}
