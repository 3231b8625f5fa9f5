// Blends the five translucent layers, whose alpha is premultiplied, over the solid one.

#include canvas:shaders/internal/pass.glsl

#define LAYER_COUNT 5
#define READ(image) texture(image, _cvv_texcoord)

uniform sampler2D diffuseColor, translucentColor, entityColor, particleColor, weatherColor, cloudsColor;
uniform sampler2D diffuseDepth, translucentDepth, entityDepth, particleDepth, weatherDepth, cloudsDepth;

void main() {
    vec4 colors[] = vec4[](READ(translucentColor), READ(entityColor), READ(particleColor),
                           READ(weatherColor), READ(cloudsColor));
    float depths[] = float[](READ(translucentDepth).r, READ(entityDepth).r, READ(particleDepth).r,
                             READ(weatherDepth).r, READ(cloudsDepth).r);
    float solid_depth = READ(diffuseDepth).r;

    // Each layer is dimmed by those in front of it, so they need no sorting. Of two at the same
    // depth, the later is in front.
    vec3 sum = vec3(0.0);
    float uncovered = 1.0;
    for (int layer = 0; layer < LAYER_COUNT; layer++) {
        if (colors[layer].a == 0.0 || depths[layer] > solid_depth)
            continue;

        float visible = 1.0;
        for (int other = 0; other < LAYER_COUNT; other++) {
            if (other > layer ? depths[other] <= depths[layer] : depths[other] < depths[layer])
                visible *= 1.0 - colors[other].a;
        }
        sum += visible * colors[layer].rgb;
        uncovered *= 1.0 - colors[layer].a;
    }
    fragColor = vec4(sum + uncovered * READ(diffuseColor).rgb, 1.0);
}
