// Runs only where a box is in front of the occluders.

layout(early_fragment_tests) in;

flat in uint part;

layout(std430, binding = 1) writeonly buffer Seen { uint seen[]; };

void main() {
    seen[part] = 1;
}
