#version 430 compatibility
// Volumetric fog: walks from the camera to each surface, and adds up the light that mist or water
// scatters wherever the shadow map lets the sun in.

#include "/lib/common.glsl"
#include "/lib/sky.glsl"
#include "/lib/shadows.glsl"

layout(local_size_x = 8, local_size_y = 8) in;
const vec2 workGroupsRender = vec2(0.5, 0.5);

const int STEPS = 12;

uniform sampler2D depthtex0;
layout(r11f_g11f_b10f) writeonly uniform image2D colorimg7;

// Mist lies in the valleys, and thickens at dusk and in the rain.
float density(vec3 playerPosition) {
    if (isEyeInWater == 1) {
        return 0.006;
    }
    float height = max(playerPosition.y + cameraPosition.y - 63.0, 0.0);
    return MIST * (0.0003 + 0.0009 * twilight + 0.003 * rainStrength) * exp(-height / 24.0);
}

// Droplets throw most light onwards, so shafts are brightest towards the sun.
float forwardness(vec3 direction) {
    const float bias = 0.55;
    float spread = 1.0 + bias * bias - 2.0 * bias * dot(direction, lightDirection());
    return 0.25 + 0.5 * (1.0 - bias * bias) / (spread * sqrt(spread));
}

void main() {
    ivec2 texel = ivec2(gl_GlobalInvocationID.xy);
    vec2 coord = (vec2(texel) + 0.5) / vec2(imageSize(colorimg7));
    vec3 surface = screenToPlayer(coord, textureLod(depthtex0, coord, 0.0).r);
    vec3 direction = normalize(surface);

    bool underwater = isEyeInWater == 1;
    float stride = min(length(surface), underwater ? 24.0 : 0.8 * shadowDistance) / float(STEPS);
    vec3 absorption = underwater ? vec3(0.3, 0.07, 0.05) : vec3(0.0);
    vec3 light = vec3(0.0);
    for (int i = 0; i < STEPS; i++) {
        float along = (float(i) + dither(vec2(texel))) * stride;
        vec3 position = direction * along;
        light += hardShadow(position) * density(position) * exp(-(along + 4.0) * absorption);
    }

    light *= stride * forwardness(direction) * directLight() * float(inOverworld());
    imageStore(colorimg7, texel, vec4(light, 1.0));
}
