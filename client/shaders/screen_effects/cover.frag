// The ripples that cover the view in water, and over them the vignette. Alpha is how much of the
// picture remains.

layout(location = 0) uniform vec2 scroll;
layout(location = 1) uniform float waterOpacity;
layout(location = 2) uniform float waterBrightness;
layout(location = 3) uniform float vignette;

in vec2 coord;
out vec4 color;

// A tile of 16 by 16 texels.
vec3 ripples(vec2 uv) {
    vec2 angle = floor(16.0 * uv) * radians(360.0 / 16.0);
    float wave = sin(3.0 * angle.y + 2.0 * sin(angle.x)) * cos(2.0 * angle.x + angle.y);
    return mix(vec3(0.13, 0.25, 0.75), vec3(0.25, 0.42, 0.95), 0.5 + 0.5 * wave);
}

void main() {
    vec3 water = ripples(2.0 * coord + scroll) * waterBrightness;
    float shade = 0.8 * vignette * smoothstep(0.25, 0.75, distance(coord, vec2(0.5)));
    color = vec4(water * waterOpacity, 1.0 - waterOpacity) * (1.0 - shade);
}
