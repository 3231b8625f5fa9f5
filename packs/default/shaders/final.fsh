#version 330 compatibility
// Softens jagged edges by blending along them. The picture's alpha holds its brightness.

#include "/lib/common.glsl"

uniform sampler2D colortex1;

in vec2 screenCoord;

layout(location = 0) out vec4 screenColor;

vec4 pictureAt(vec2 offset) {
    return textureLod(colortex1, screenCoord + offset / vec2(viewWidth, viewHeight), 0.0);
}

vec3 smoothEdges(vec3 centre) {
    vec4 corners = vec4(pictureAt(vec2(-0.5, -0.5)).a, pictureAt(vec2(0.5, -0.5)).a,
                        pictureAt(vec2(-0.5, 0.5)).a, pictureAt(vec2(0.5, 0.5)).a);
    vec2 gradient = vec2(dot(corners, vec4(-1, 1, -1, 1)), dot(corners, vec4(-1, -1, 1, 1)));
    float contrast = length(gradient);

    // An edge that is nearly level or upright has longer steps, and needs a longer blend.
    vec2 along = vec2(-gradient.y, gradient.x) / max(contrast, 0.001);
    along *= min(0.4 / (min(abs(along.x), abs(along.y)) + 0.01), 1.2);

    vec3 blended = 0.5 * (pictureAt(along).rgb + pictureAt(-along).rgb);
    return mix(centre, blended, 0.75 * smoothstep(0.08, 0.25, contrast));
}

void main() {
    screenColor = vec4(pictureAt(vec2(0.0)).rgb, 1.0);
#ifdef ANTI_ALIASING
    screenColor.rgb = smoothEdges(screenColor.rgb);
#endif
}
