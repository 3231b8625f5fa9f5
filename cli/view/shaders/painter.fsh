// A glyph from the atlas if the radius is negative, and otherwise a rounded rectangle.

layout(binding = 0) uniform sampler2D glyphs;

in vec2 place;
flat in vec2 size;
flat in vec3 shape;
flat in vec4 tint;

out vec4 result;

float coverage() {
    float radius = shape.z;
    if (radius < 0.0)
        return pow(texelFetch(glyphs, ivec2(shape.xy + place), 0).r, 0.8);

    vec2 beyond = max(abs(place - size / 2.0) - size / 2.0 + radius, 0.0);
    return clamp(max(radius, 0.5) + 0.5 - length(beyond), 0.0, 1.0);
}

void main() {
    result = vec4(tint.rgb, tint.a * coverage());
}
