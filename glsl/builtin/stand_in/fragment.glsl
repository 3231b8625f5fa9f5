// The fragment stage of the stand-ins; see vertex.glsl.

in vec4 tint;
in vec2 atlasCoord;
in vec2 lightCoord;
in vec3 playerPosition;

uniform sampler2D gtexture;
uniform sampler2D lightmap;
uniform vec4 entityColor;
uniform int fogShape;

float fogAmount(vec3 position) {
    float distance = fogShape == 1 ? max(length(position.xz), abs(position.y)) : length(position);
    return smoothstep(0.0, 1.0, (distance - gl_Fog.start) * gl_Fog.scale);
}

/* DRAWBUFFERS:0 */
void main() {
    vec4 color = texture(gtexture, atlasCoord) * tint;
    color.rgb = mix(color.rgb, entityColor.rgb, entityColor.a);
#ifdef LIGHTMAP
    color.rgb *= texture(lightmap, lightCoord).rgb;
#endif
#ifdef FOG
    color.rgb = mix(color.rgb, gl_Fog.color.rgb, fogAmount(playerPosition / FOG));
#endif
    gl_FragData[0] = color;
}
