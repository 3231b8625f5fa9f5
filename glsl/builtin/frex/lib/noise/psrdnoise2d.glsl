// Simplex noise in the plane. In a name, p stands for a period, r for gradients that are rotated
// by so many turns, and d for the two derivatives after the value.

#include frex:shaders/lib/noise/noise2d.glsl

// Every other row is shifted by half a cell, so a period is whole in x and even in y.
vec3 psrdnoise(vec2 point, vec2 period, float turns) {
    vec2 skewed = vec2(point.x + 0.5 * point.y, point.y);
    vec2 cell = floor(skewed);
    float is_lower = float(skewed.x - cell.x > skewed.y - cell.y);
    vec2 strides[3] = vec2[](vec2(0.0), vec2(is_lower, 1.0 - is_lower), vec2(1.0));

    vec3 sum = vec3(0.0);
    for (int i = 0; i < 3; i++) {
        vec2 corner = cell + strides[i];
        corner.x -= 0.5 * corner.y;
        vec4 random = frex_random(vec4(2.0 * mod(corner, period), 0.0, 0.0));
        float angle = radians(360.0) * (0.5 * random.x + turns);

        // A corner reaches further on this lattice than on the regular one.
        const float SHRINK = 0.79;
        vec4 slope = vec4(0.0);
        sum.x += frex_surflet(vec4(SHRINK * (point - corner), 0.0, 0.0),
                              vec4(cos(angle), sin(angle), 0.0, 0.0), slope);
        sum.yz += SHRINK * slope.xy;
    }
    return 90.0 * sum;
}

vec3 psdnoise(vec2 point, vec2 period) { return psrdnoise(point, period, 0.0); }
float psrnoise(vec2 point, vec2 period, float turns) { return psrdnoise(point, period, turns).x; }
float psnoise(vec2 point, vec2 period) { return psrnoise(point, period, 0.0); }
vec3 srdnoise(vec2 point, float turns) { return psrdnoise(point, vec2(65536.0), turns); }
vec3 sdnoise(vec2 point) { return srdnoise(point, 0.0); }
float srnoise(vec2 point, float turns) { return srdnoise(point, turns).x; }
