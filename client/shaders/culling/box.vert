// Draws the three faces of each listed box that meet at its nearest corner.

layout(std430, binding = 2) readonly buffer Tests {
    uint command[4];
    uint tested[];
};

flat out uint part;

// Each bit moves to the far side of an axis.
const int CORNERS[BOX_VERTICES] = {0, 1, 3, 0, 3, 2, 0, 2, 6, 0, 6, 4, 0, 4, 5, 0, 5, 1};

void main() {
    part = tested[gl_VertexID / BOX_VERTICES];
    Box box = boxOf(part);

    ivec3 isFar = ivec3(CORNERS[gl_VertexID % BOX_VERTICES]) >> ivec3(0, 1, 2) & 1;
    vec3 away = mix(vec3(-1.0), vec3(1.0), greaterThan(box.centre, vec3(0.0)));
    gl_Position = toOcclusionClip * vec4(box.centre + box.reach * away * (2 * isFar - 1), 1.0);
}
