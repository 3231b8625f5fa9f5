// Shows a texture of any type. SAMPLER is that type, and FETCH the arguments that name a texel.

layout(binding = 0) uniform SAMPLER source;
layout(location = 0) uniform ivec2 size;
layout(location = 1) uniform int layer;
layout(location = 2) uniform int channel; // negative for red, green and blue together
layout(location = 3) uniform vec2 range;

in vec2 uv;

out vec4 result;

void main() {
    ivec3 texel = ivec3(uv * vec2(size), layer);
    vec4 value = vec4(texelFetch(source, FETCH));
    vec3 shown = channel < 0 ? value.rgb : vec3(value[channel]);
    result = vec4((shown - range.x) / (range.y - range.x), 1.0);
    if (any(isnan(shown)))
        result = vec4(1.0, 0.0, 1.0, 1.0);
}
