// Blurs the bloom in place along AXIS, which is LENGTH texels long. A work group takes one line and
// reads each texel of it once, into shared memory, where a fragment program would read it 33 times.

layout(local_size_x = LENGTH) in;

layout(r11f_g11f_b10f) uniform image2D colorimg5;

shared vec3 line[LENGTH];

void main() {
    int index = int(gl_LocalInvocationID.x);
    ivec2 texel = AXIS * index + AXIS.yx * int(gl_WorkGroupID.x);
    line[index] = imageLoad(colorimg5, texel).rgb;
    barrier();

    // A narrow bell on top of a wide one.
    vec4 sum = vec4(0.0);
    for (int i = -16; i <= 16; i++) {
        float square = float(i * i);
        float weight = exp(-0.13 * square) + 0.7 * exp(-0.016 * square);
        sum += weight * vec4(line[clamp(index + i, 0, LENGTH - 1)], 1.0);
    }
    imageStore(colorimg5, texel, sum / sum.a);
}
