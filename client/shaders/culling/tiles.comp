// Finds the farthest depth in each tile of the occlusion buffer.

layout(local_size_x = 64) in;

layout(binding = 0) uniform sampler2D occluders;
layout(std430, binding = 2) writeonly buffer Tiles { float farthest[]; };

void main() {
    ivec2 tiles = textureSize(occluders, 0) / TILE_SIZE;
    int tile = int(gl_GlobalInvocationID.x);
    if (tile >= tiles.x * tiles.y)
        return;

    ivec2 corner = ivec2(tile % tiles.x, tile / tiles.x) * TILE_SIZE;
    float depth = 0.0;
    for (int i = 0; i < TILE_SIZE * TILE_SIZE; i++)
        depth = max(depth, texelFetch(occluders, corner + ivec2(i % TILE_SIZE, i / TILE_SIZE), 0).r);
    farthest[tile] = depth;
}
