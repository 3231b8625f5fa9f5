// Constants, easing, cheap noise and luminance.

#define PI 3.14159265358979324
#define HALF_PI 1.57079632679489662
#define TAU 6.28318530717958648

// The classic sine hash, from 0 to 1.
float frx_noise2d(vec2 point) { return fract(43758.5453 * sin(dot(point, vec2(12.9898, 78.233)))); }

// Like smoothstep, but its second derivative is continuous too.
vec3 frx_smootherstep(float low, float high, vec3 value) {
    vec3 t = clamp((value - low) / (high - low), 0.0, 1.0);
    return t * t * t * (10.0 + t * (6.0 * t - 15.0));
}

float frx_smootherstep(float low, float high, float value) {
    return frx_smootherstep(low, high, vec3(value)).x;
}

// Value noise from 0 to 1, whose corners each swing at their own phase as time passes.
float frx_noise2dt(vec2 point, float time) {
    vec2 cell = floor(point);
    vec4 phases = vec4(frx_noise2d(cell), frx_noise2d(cell + vec2(1.0, 0.0)),
                       frx_noise2d(cell + vec2(0.0, 1.0)), frx_noise2d(cell + 1.0));
    vec4 corners = 0.5 + 0.5 * sin(TAU * phases + time);
    vec2 weight = smoothstep(0.0, 1.0, point - cell);
    vec2 rows = mix(corners.xz, corners.yw, weight.x);
    return mix(rows.x, rows.y, weight.y);
}

// With the weights of Rec. 601.
float frx_luminance(vec3 color) { return dot(color, vec3(0.299, 0.587, 0.114)); }
