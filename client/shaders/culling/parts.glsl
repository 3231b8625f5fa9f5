// What the culling shaders share: the parts of the terrain, and the view that they are held against.
// Positions are relative to the camera.

// One layer of one section, as `struct part_record`.
struct Part {
    vec3 origin;
    uint firstVertex;
    vec3 low;
    uint firstIndex;
    vec3 high;
    uint quadCount;
    uint groupSizes[8]; // quads that face down, up, north, south, west, east, and any other way
};

struct Box {
    vec3 centre;
    vec3 reach;
};

// As `struct view_block`.
layout(std140, binding = 0) uniform View {
    mat4 toOcclusionClip;
    vec4 planes[16];
    vec3 offset;
    float slack; // how far a pixel may stray sideways, for each block of distance
    float keepDistance;
    float maxDistance;
    float occluderDistance;
    int planeCount;
    uint firstPart;
    uint endPart;
    uint firstCommand;
    uint counter;
    bool dropsBackFaces;
    bool dropsHidden;
    bool padsCommands;
};

layout(std430, binding = 0) readonly buffer Parts { Part parts[]; };

const int TILE_SIZE = 6; // texels of the occlusion buffer

// Packs move vertices, to make leaves and water wave.
const float WAVING_REACH = 1.0;

// Holds all that a pack may draw for the part.
Box boxOf(uint part) {
    vec3 low = parts[part].low;
    vec3 high = parts[part].high;
    return Box(parts[part].origin + offset + (low + high) / 2.0, (high - low) / 2.0 + WAVING_REACH);
}

bool isWithinPlanes(Box box) {
    vec3 reach = box.reach + slack * length(abs(box.centre) + box.reach);
    bool within = true;
    for (int i = 0; i < planeCount; i++) {
        vec4 plane = planes[i];
        within = within && dot(plane.xyz, box.centre) + dot(abs(plane.xyz), reach) >= -plane.w;
    }
    return within;
}
