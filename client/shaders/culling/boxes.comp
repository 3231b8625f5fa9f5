// Tests the box of each part against the occlusion buffer. A part that cannot be tested counts as
// seen, so one that turns into view has its occluder drawn at once.

layout(local_size_x = 64) in;

layout(binding = 0) uniform sampler2D occluders;
layout(std430, binding = 1) writeonly buffer Seen { uint seen[]; };
layout(std430, binding = 2) readonly buffer Tiles { float farthest[]; };

// Both corners are inside the range.
bool showsInTexels(ivec2 low, ivec2 high, float depth) {
    for (int y = low.y; y <= high.y; y++) {
        for (int x = low.x; x <= high.x; x++) {
            if (texelFetch(occluders, ivec2(x, y), 0).r >= depth)
                return true;
        }
    }
    return false;
}

bool showsInTiles(ivec2 low, ivec2 high, float depth) {
    int across = textureSize(occluders, 0).x / TILE_SIZE;
    for (int y = high.y / TILE_SIZE; y >= low.y / TILE_SIZE; y--) {
        for (int x = low.x / TILE_SIZE; x <= high.x / TILE_SIZE; x++) {
            if (farthest[y * across + x] < depth)
                continue;

            ivec2 corner = ivec2(x, y) * TILE_SIZE;
            if (showsInTexels(max(low, corner), min(high, corner + TILE_SIZE - 1), depth))
                return true;
        }
    }
    return false;
}

bool isHidden(Box box) {
    vec3 low = vec3(1.0);
    vec3 high = vec3(0.0);
    for (int i = 0; i < 8; i++) {
        vec3 side = vec3(ivec3(i) >> ivec3(0, 1, 2) & 1) * 2.0 - 1.0;
        vec4 clip = toOcclusionClip * vec4(box.centre + box.reach * side, 1.0);
        if (clip.z < -clip.w)
            return false;

        vec3 window = clamp(clip.xyz / clip.w * 0.5 + 0.5, 0.0, 1.0);
        low = min(low, window);
        high = max(high, window);
    }

    ivec2 size = textureSize(occluders, 0);
    return !showsInTiles(min(ivec2(low.xy * size), size - 1), min(ivec2(high.xy * size), size - 1),
                         low.z);
}

void main() {
    uint part = gl_GlobalInvocationID.x;
    if (part >= endPart)
        return;

    Box box = boxOf(part);
    seen[part] = isWithinPlanes(box) && isHidden(box) ? 0 : 1;
}
