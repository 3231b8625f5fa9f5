// Lists the parts whose boxes are to be tested, and marks them as hidden until then. The others
// count as seen, so one that turns into view has its occluder drawn at once.

layout(local_size_x = 64) in;

layout(std430, binding = 1) writeonly buffer Seen { uint seen[]; };

// It starts with the command that draws the boxes.
layout(std430, binding = 2) buffer Tests {
    uint vertexCount;
    uint restOfCommand[3];
    uint tested[];
};

// The near plane would cut into a box that is closer, and hide it.
const float CLEAR_OF_NEAR_PLANE = 2.0;

void main() {
    uint part = gl_GlobalInvocationID.x;
    if (part >= endPart)
        return;

    Box box = boxOf(part);
    bool testable = gapTo(box) > CLEAR_OF_NEAR_PLANE && isWithinPlanes(box);
    seen[part] = testable ? 0 : 1;
    if (testable)
        tested[atomicAdd(vertexCount, BOX_VERTICES) / BOX_VERTICES] = part;
}
