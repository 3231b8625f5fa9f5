// What the noise functions share. They have the ranges and scales of those in FREX, but other
// patterns. A point of fewer than four dimensions has zero in the rest.

// Helpers that pipelines build noise of their own from.
#define mod289(x) mod(x, 289.0)
#define mod7(x) mod(x, 7.0)
#define taylorInvSqrt(x) inversesqrt(x)
vec4 permute(vec4 x) { return mod289(x * (34.0 * x + 1.0)); }
vec3 permute(vec3 x) { return permute(x.xyzz).xyz; }
float permute(float x) { return permute(vec4(x)).x; }

// Four numbers from -1 to 1 for a point of the lattice.
vec4 frex_random(vec4 cell) {
    uvec4 whole = uvec4(ivec4(round(cell)));
    uint bits = whole.x * 0x8DA6B343u + whole.y * 0xD8163841u + whole.z * 0xCB1AB31Fu +
                whole.w * 0x9E3779B1u + 0x68E31DA4u;
    bits = (bits ^ bits >> 16) * 0x7FEB352Du;
    bits = (bits ^ bits >> 15) * 0x846CA68Bu;
    bits ^= bits >> 16;
    return (vec4(uvec4(bits) >> uvec4(0, 8, 16, 24) & 255u) - 127.5) / 128.0;
}

// 1 for each axis that is in use.
vec4 frex_axes(int dimensions) { return vec4(lessThan(ivec4(0, 1, 2, 3), ivec4(dimensions))); }

vec4 frex_gradient(vec4 cell, int dimensions) {
    return normalize(frex_random(cell) * frex_axes(dimensions));
}

// One corner's part of simplex noise, and of its slope.
float frex_surflet(vec4 offset, vec4 gradient, inout vec4 slope) {
    float fall = max(0.5 - dot(offset, offset), 0.0);
    float ramp = dot(offset, gradient);
    float cubed = fall * fall * fall;
    slope += cubed * (fall * gradient - 8.0 * ramp * offset);
    return cubed * fall * ramp;
}

// From -1 to 1. The simplex is walked from its first corner, along the axes in order of size.
float frex_simplex(vec4 point, int dimensions, out vec4 slope) {
    float count = float(dimensions);
    float skew = (sqrt(count + 1.0) - 1.0) / count;
    float unskew = skew / (1.0 + count * skew);
    vec4 axes = frex_axes(dimensions);
    vec4 skewed = point + dot(point, axes) * skew * axes;
    vec4 cell = floor(skewed);

    vec4 within = skewed - cell + axes - 1.0;
    vec4 rank = vec4(0.0);
    for (int i = 0; i < 4; i++) {
        for (int j = i + 1; j < 4; j++) {
            float is_first = float(within[i] >= within[j]);
            rank[j] += is_first;
            rank[i] += 1.0 - is_first;
        }
    }

    float sum = 0.0;
    slope = vec4(0.0);
    for (int corner = 0; corner <= dimensions; corner++) {
        vec4 stride = vec4(lessThan(rank, vec4(corner)));
        vec4 offset = skewed - cell - stride;
        offset -= dot(offset, axes) * unskew * axes;
        sum += frex_surflet(offset, frex_gradient(cell + stride, dimensions), slope);
    }

    float scale = dimensions == 2 ? 99.0 : 107.0;
    slope *= scale;
    return sum * scale;
}

// Gradient noise on a square lattice, from -1 to 1, which repeats with that period.
float frex_perlin(vec4 point, vec4 period, int dimensions) {
    vec4 cell = floor(point);
    vec4 within = point - cell;
    vec4 eased = within * within * within * (10.0 + within * (6.0 * within - 15.0));

    float sum = 0.0;
    for (int corner = 0; corner < 1 << dimensions; corner++) {
        vec4 stride = vec4(ivec4(corner) >> ivec4(0, 1, 2, 3) & 1);
        vec4 weight = mix(1.0 - eased, eased, stride);
        vec4 gradient = frex_gradient(mod(cell + stride, period), dimensions);
        sum += weight.x * weight.y * weight.z * weight.w * dot(gradient, within - stride);
    }
    return sum * 2.0 / sqrt(float(dimensions));
}

// The distances to the nearest and the second nearest of points that lie one in each cell. It looks
// at `span` cells along each axis; with only 2 the points stray less, and the second is rough.
vec2 frex_worley(vec3 point, int dimensions, int span) {
    vec3 axes = frex_axes(dimensions).xyz;
    vec3 first = floor(point - 0.5 * float(span - 1)) * axes;
    float stray = span == 2 ? 0.33 : 0.43;

    vec2 nearest = vec2(100.0);
    for (int i = 0; i < span * span * (dimensions == 3 ? span : 1); i++) {
        vec3 cell = first + vec3(i % span, i / span % span, i / span / span);
        vec3 offset = (cell + 0.5 + stray * frex_random(vec4(cell, 0.0)).xyz - point) * axes;
        float squared = dot(offset, offset);
        nearest = vec2(min(nearest.x, squared), clamp(squared, nearest.x, nearest.y));
    }
    return sqrt(nearest);
}
