// The fragment stage of the stand-ins; see vertex.glsl.

in vec4 tint;
in vec2 atlasCoord;
in vec2 lightCoord;
in vec3 playerPosition;

uniform sampler2D gtexture;
uniform sampler2D lightmap;
uniform vec4 fv_EntityColor;
uniform bool fv_FogIsCylinder;

float fogAmount(vec3 position) {
    float distance = fv_FogIsCylinder ? max(length(position.xz), abs(position.y)) : length(position);
    return smoothstep(0.0, 1.0, (distance - gl_Fog.start) * gl_Fog.scale);
}

/* DRAWBUFFERS:0 */
void main() {
    vec4 color = texture(gtexture, atlasCoord) * tint;
    color.rgb = mix(color.rgb, fv_EntityColor.rgb, fv_EntityColor.a);
#ifdef LIGHTMAP
    color.rgb *= texture(lightmap, lightCoord).rgb;
#endif
#ifdef FOG
    color.rgb = mix(color.rgb, gl_Fog.color.rgb, fogAmount(playerPosition / FOG));
#endif
    gl_FragData[0] = color;
}
