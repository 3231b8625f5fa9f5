#version 330 compatibility

#include "/settings.glsl"

uniform sampler2D colortex0; // what the gbuffers programs drew

in vec2 screenCoord;

// The output of final goes to the screen.
layout(location = 0) out vec4 color;

void main() {
    vec3 scene = texture(colortex0, screenCoord).rgb;
    float grey = dot(scene, vec3(0.2126, 0.7152, 0.0722));
    color = vec4(mix(vec3(grey), scene, SATURATION), 1.0);

#ifdef VIGNETTE
    vec2 offCentre = screenCoord - 0.5;
    color.rgb *= 1.0 - 0.5 * dot(offCentre, offCentre);
#endif
}
