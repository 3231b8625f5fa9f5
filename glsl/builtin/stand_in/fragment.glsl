// The fragment stage of the stand-ins; see vertex.glsl.

in vec4 tint;
in vec2 atlasCoord;
in vec2 lightCoord;
in vec3 playerPosition;

uniform sampler2D gtexture;
uniform sampler2D lightmap;
uniform vec4 fv_EntityColor;
uniform bool fv_FogIsCylinder;
uniform vec2 fv_EdgeFog;
uniform vec2 fv_Haze; // its start and its scale; only Iris has it
uniform float fv_CloudsEnd;

// One fog hides where the terrain ends, and the haze lies before it.
float fogAmount(vec3 position) {
    float distance = fv_FogIsCylinder ? max(length(position.xz), abs(position.y)) : length(position);
    float edge = (distance - fv_EdgeFog.x) / (fv_EdgeFog.y - fv_EdgeFog.x);
    float haze = (length(position) - fv_Haze.x) * fv_Haze.y;
    return clamp(max(edge, haze), 0.0, 1.0);
}

/* DRAWBUFFERS:0 */
void main() {
    vec4 color = texture(gtexture, atlasCoord) * tint;
    color.rgb = mix(color.rgb, fv_EntityColor.rgb, fv_EntityColor.a);
#ifdef LIGHTMAP
    color.rgb *= texture(lightmap, lightCoord).rgb;
#endif
#ifdef FOG
    color.rgb = mix(color.rgb, gl_Fog.color.rgb, fogAmount(playerPosition));
#endif
#ifdef FADE
    color.a *= max(1.0 - length(playerPosition) / fv_CloudsEnd, 0.0);
#endif
    gl_FragData[0] = color;
}
