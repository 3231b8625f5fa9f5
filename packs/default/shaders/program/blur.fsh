// Blurs the bloom along AXIS, with a narrow bell on top of a wide one.

uniform sampler2D colortex5;

in vec2 screenCoord;

/* RENDERTARGETS: 5 */
layout(location = 0) out vec3 bloom;

void main() {
    vec2 stride = 1.5 * AXIS / vec2(textureSize(colortex5, 0));
    vec4 sum = vec4(0.0);
    for (int i = -8; i <= 8; i++) {
        float square = float(i * i);
        float weight = exp(-0.3 * square) + 0.7 * exp(-0.045 * square);
        sum += weight * vec4(textureLod(colortex5, screenCoord + stride * float(i), 0.0).rgb, 1.0);
    }
    bloom = sum.rgb / sum.a;
}
