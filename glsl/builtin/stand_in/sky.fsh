#version 330 compatibility
// The sky fades into the fog towards the horizon.

in vec4 tint;
in vec3 playerPosition;

uniform float fv_ViewDistance;

/* DRAWBUFFERS:0 */
void main() {
    const float DOME_RADIUS = 512.0;
    float fog = smoothstep(0.0, min(min(fv_ViewDistance, DOME_RADIUS), gl_Fog.end), length(playerPosition));
    gl_FragData[0] = vec4(mix(tint.rgb, gl_Fog.color.rgb, fog), tint.a);
}
